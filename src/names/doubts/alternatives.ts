import {type Name, startsGivenName} from '../casing/base/name.js';
import {isNumeral} from '../casing/base/shapes.js';
import {followsElision, isSecondSyllable} from '../casing/conventions/compounds.js';
import {MAC} from '../casing/conventions/prefixes.js';
import {MAYBE_INNER_CAPITAL, NOT_GAELIC_AFTER_MAC} from '../languages/prefix-words.js';
import {
  type Casing,
  LOWER,
  TITLE,
  allCapitals,
  hasCapitalAt,
  hasInnerCapital,
  prefixed,
} from '../text/casing.js';
import type {Doubt} from '../text/types.js';
import {Word} from '../text/words.js';
import {writeWords} from '../text/write.js';

/** Another way to case the words from `index` on. */
interface Choice {
  readonly index: number;
  readonly casings: readonly Casing[];
  /** Whether it is about as likely as the casing that was chosen. */
  readonly close: boolean;
}

// Each alternative is a whole name, so without a limit their size would be quadratic.
const MOST_ALTERNATIVES = 8;

function particleChoices(name: Name, index: number): Choice[] {
  const run: Word[] = [];
  for (let i = index; name.words[i]?.particle && run.length < 4; i++) run.push(name.words[i]!);
  if (run.some((word) => word.source === 'spelling')) return [];
  const [first] = run as [Word];
  const given = startsGivenName(name, index);
  if (given && (name.part === 'given' || first.key === 'the')) return [];
  const close = first.particle === 'unsettled' && first.source === 'rules' && !given;
  const lower = run.map(() => LOWER);
  const ways = [lower, [TITLE, ...lower.slice(1)], run.map(() => TITLE)];
  return ways.map((casings) => ({index, casings, close}));
}

/** Another casing for a word that is not a particle, and whether it is a close call. */
function otherCasing(name: Name, index: number): [Casing, boolean] | undefined {
  const {key, casing, letters, before} = name.words[index]!;
  const or = (other: Casing): Casing => (casing === TITLE ? other : TITLE);
  if (index > 0 && before === 'hyphen' && isSecondSyllable(name, index)) return [or(LOWER), false];
  if (index > 0 && before === 'apostrophe' && letters > 2 && !followsElision(name, index))
    return [or(LOWER), false];
  if (letters === 2 && isNumeral(name.words[index]!))
    return index > 0 && key !== 'ix'
      ? [or(allCapitals(2)), /^[vx]i$/.test(key) && index > 1]
      : undefined;
  if (letters === 2 && casing === allCapitals(2)) return [TITLE, false];
  const usual = name.lexicon.entries.get(key)?.innerCapitals;
  if (usual !== undefined) return [or(usual), true];
  if (
    key.startsWith('mac') &&
    letters > 5 &&
    (casing === MAC || !NOT_GAELIC_AFTER_MAC.test(key.slice(3)))
  )
    return [or(MAC), casing === MAC || !startsGivenName(name, index)];
  // A capital after Mc, or in second place as in IJ and hA, is not a matter of taste.
  if (hasInnerCapital(casing))
    return key.startsWith('mc') || hasCapitalAt(casing, 1) || letters < 4
      ? undefined
      : [TITLE, false];
  if (casing === LOWER) return before === 'space' ? [TITLE, false] : undefined;
  const prefix = MAYBE_INNER_CAPITAL.exec(key)?.[0];
  return prefix ? [prefixed(prefix.length), false] : undefined;
}

function choicesOf(name: Name): Choice[] {
  const choices: Choice[] = [];
  name.words.forEach((word, index) => {
    if (word.source === 'spelling') return;
    if (word.particle) {
      if (index === 0 || !name.words[index - 1]!.particle)
        choices.push(...particleChoices(name, index));
      return;
    }
    const other = otherCasing(name, index);
    if (other)
      choices.push({index, casings: [other[0]], close: other[1] && word.source === 'rules'});
  });
  return choices.filter(({index, casings}) =>
    casings.some((casing, i) => casing !== name.words[index + i]!.casing),
  );
}

function written(text: string, {words}: Name, {index, casings}: Choice): string {
  const chosen = casings.map((_, i) => words[index + i]!.casing);
  casings.forEach((casing, i) => (words[index + i]!.casing = casing));
  const result = writeWords(text, words);
  chosen.forEach((casing, i) => (words[index + i]!.casing = casing));
  return result;
}

function doubtsOf(text: string, name: Name, close: readonly Choice[]): Doubt[] {
  const guess = writeWords(text, name.words);
  return [...new Set(close.map(({index}) => index))].map((index) => {
    const here = close.filter((choice) => choice.index === index);
    const {start} = name.words[index]!;
    const last = index + here[0]!.casings.length - (name.words[index]!.particle ? 0 : 1);
    const {end} = name.words[last] ?? name.words.at(-1)!;
    const wholes = [guess, ...here.map((choice) => written(text, name, choice))];
    return {start, end, spellings: [...new Set(wholes.map((whole) => whole.slice(start, end)))]};
  });
}

/** The other plausible spellings of `text`, and the close calls among them. */
export function findAlternatives(text: string, name: Name): {texts: string[]; doubts: Doubt[]} {
  const choices = choicesOf(name);
  if (choices.length === 0) return {texts: [], doubts: []};
  const close = choices.filter((choice) => choice.close).slice(0, MOST_ALTERNATIVES);
  const texts = [...close, ...choices.filter((choice) => !choice.close)]
    .slice(0, MOST_ALTERNATIVES)
    .map((choice) => written(text, name, choice));
  const doubts = doubtsOf(text, name, close);
  return {texts, doubts: doubts.filter(({start}, i) => start >= (doubts[i - 1]?.end ?? 0))};
}
