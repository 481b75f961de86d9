import {countSpellings} from './counts.mjs';
import {fit} from './fit.mjs';
import {fitForeignPieces} from './foreign-words.mjs';
import {loadRules} from './rules.mjs';
import {writeTables} from './write-tables.mjs';

/** A source with more names than this counts for less, name for name, so as not to drown the rest. */
const FULL_WEIGHT_UP_TO = 30_000;
/** A prefix of this many different words is likely to start others, whatever letter follows. */
const PRODUCTIVE = 15;
/** Formatting uses a word's casing if it is the likeliest and this common, or else nearly the only one. */
const COMMON = {share: 0.6, seen: 2};
const NEARLY_ALL = {share: 0.75, seen: 4};
/** A word seen this often, and always with one capital, is offered no other: nobody wants `VanEssa`. */
const PLAIN_AFTER = 3;
const LANGUAGES_WITH_USUAL = ['en', 'und'];
const ALPHABET = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const isTurkic = (locale) => locale === 'tr' || locale === 'az';
const lowered = ({name, locale}) =>
  name.toLocaleLowerCase(isTurkic(locale) ? 'tr' : 'en').normalize();
const count = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);

/**
 * How many letters after a prefix another word must share with this one to be offered the capital.
 * Few names have one after a rare prefix or before a vowel, so `AuCoin` must not bring `AuConie`.
 */
function lettersNeeded(word, prefix, productive) {
  if (prefix.length > 3) return 1;
  if (!productive) return 4;
  return prefix.length === 2 && 'AEIOU'.includes(word[2]) ? 2 : 1;
}

function findBeginnings(rows, {splitWords, piecesOf, startsWithCapital}) {
  const byPrefix = new Map();
  for (const {name} of rows)
    for (const {text, key, typed} of /\p{Ll}\p{Lu}/u.test(name) ? splitWords(name) : []) {
      const [prefix, tail, more] = piecesOf(key, typed);
      if (!startsWithCapital(typed) || more || !(tail?.length > 2) || prefix.length < 2) continue;
      const start = text.slice(0, prefix.length);
      if (prefix !== 'mc') byPrefix.set(start, (byPrefix.get(start) ?? new Set()).add(text));
    }
  const beginnings = [...byPrefix].flatMap(([prefix, words]) => {
    const productive = words.size >= PRODUCTIVE;
    const seen = [...words].map((word) =>
      word.slice(0, prefix.length + lettersNeeded(word, prefix, productive)),
    );
    // Few ordinary words start with a long prefix, so it costs nothing to look at them all.
    const isOpenEnded =
      /^[A-Za-z]+$/.test(prefix) &&
      (prefix.length > 3 ? words.size > 1 : prefix.length > 2 && productive);
    const unseen = isOpenEnded ? ALPHABET.map((letter) => prefix + letter) : [];
    return [...seen, ...unseen];
  });
  return new Set(beginnings);
}

function findDotlessWords(rows, {splitWords}) {
  const [dotless, dotted] = [new Map(), new Map()];
  for (const {name} of rows)
    for (const {text, key} of /[iı]/.test(name) ? splitWords(name) : [])
      if (text.includes('i')) count(dotted, key);
      else if (text.includes('ı')) count(dotless, key);
  return [...dotless]
    .filter(([key, times]) => times > 1 && times >= (dotted.get(key) ?? 0))
    .map(([key]) => key.replaceAll('i', 'ı'));
}

/** Each place in a source's names where the casing could go several ways, and which way it went. */
function examplesOf({rows, unfit}, rules) {
  const weight = Math.sqrt(Math.min(1, FULL_WEIGHT_UP_TO / rows.length));
  return rows.flatMap((row) => {
    const name = rules.recase(lowered(row), rules.readOptions(row), 'full', false);
    const ambiguities = rules.findAmbiguities(name).filter(({kind}) => !unfit.includes(kind));
    const written = ambiguities.length > 0 ? rules.splitWords(row.name) : [];
    return ambiguities.flatMap(({index, kind, options}) => {
      const typed = written.slice(index).map((word) => word.typed);
      const right = options.findIndex(({casings}) => rules.sameCasings(casings, typed));
      if (right < 0) return [];
      const place = index === 0 ? 'given' : 'family';
      const word = kind === 'prefix' ? written[index].text : undefined;
      return [
        {
          kind,
          key: written[index].key,
          weight,
          right,
          options: options.map(({features}) => features),
          word,
          place,
          locale: row.locale,
        },
      ];
    });
  });
}

/** The words that only look as if they had a prefix, or were initials. */
function findPlainWords(examples) {
  const [plain, others] = [new Map(), new Set()];
  for (const {kind, right, key} of examples)
    if (kind !== 'prefix' && kind !== 'initials') continue;
    else if (right === 0) count(plain, key);
    else others.add(key);
  return [...plain]
    .filter(([key, times]) => times >= PLAIN_AFTER && !others.has(key))
    .map(([key]) => key);
}

/** The words whose clearly usual casing is not the one that the written rules give. */
function findUsual(examples, locale, place, rules) {
  const knowledge = rules.readOptions({locale});
  const [seen, totals] = [new Map(), new Map()];
  for (const example of examples)
    if (example.word && example.place === place && LANGUAGES_WITH_USUAL.includes(example.locale)) {
      count(seen, example.word);
      count(totals, example.word.toLowerCase());
    }
  const isUsual = ([text, times]) => {
    const share = times / totals.get(text.toLowerCase());
    const reaches = (least) => times >= least.seen && share >= least.share;
    if (!reaches(COMMON)) return false;
    const [word] = rules.recase(text.toLowerCase(), knowledge, place, false).words;
    const [{typed}] = rules.splitWords(text);
    if (typed === word.casing || reaches(NEARLY_ALL)) return typed !== word.casing;
    // Sources lose inner capitals more often than they invent them, so it takes more to drop one.
    if (!rules.hasInnerCapital(typed)) return false;
    const options = rules.prefixOptions(word, knowledge.lexicon, place === 'given');
    const option = options.find(({casings}) => casings[0] === typed);
    return rules.oddsOf(option) / rules.totalOdds(options) > 0.5;
  };
  return [...seen].filter(isUsual).map(([text]) => text);
}

/** The source text of the two learnt tables, by path from the root. */
export async function learn(sources) {
  const rows = sources.flatMap((source) => source.rows);
  const credits = sources.map(({credit}) => credit);
  // Each step sees the rules with what has been learnt so far, and nothing of the committed tables.
  const bare = await loadRules(writeTables({}));
  const words = {
    beginnings: findBeginnings(rows, bare),
    dotless: findDotlessWords(rows, bare),
    foreignPieces: fitForeignPieces(rows, bare),
  };

  const withWords = await loadRules(writeTables(words));
  const examples = sources.flatMap((source) => examplesOf(source, withWords));
  const figures = fit(examples);

  const withFigures = await loadRules(writeTables({...words, figures}));
  const usualIn = (locale) => ({
    given: findUsual(examples, locale, 'given', withFigures),
    family: findUsual(examples, locale, 'family', withFigures),
  });
  const usual = Object.fromEntries(LANGUAGES_WITH_USUAL.map((code) => [code, usualIn(code)]));
  const tables = {...words, plain: findPlainWords(examples), figures, usual};

  const counts = countSpellings(sources, lowered, await loadRules(writeTables(tables)));
  return writeTables({credits, ...tables, counts});
}
