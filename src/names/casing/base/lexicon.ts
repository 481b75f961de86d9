import {general} from '../../languages/general.js';
import {type Language, entriesOf, setOf} from '../../languages/language.js';
import {PLACEHOLDER_WORDS} from '../../languages/placeholders.js';
import {NUMERALS} from '../../languages/short-words.js';
import type {Casing} from '../../text/casing.js';
import {WordFilter} from '../../text/word-filter.js';
import {Word, splitWords} from '../../text/words.js';
import {UsualCasings} from './usual.js';

export interface Particle {
  readonly words: readonly Word[];
  /** Whether the language has one usual way to write it. */
  readonly settled: boolean;
  readonly conjunction: boolean;
  readonly before: RegExp | undefined;
}

/** All that the tables say about one word. */
export interface Entry {
  /** The particles that start with the word, in the order to try them. */
  readonly particles: Particle[];
  epithet: boolean;
  hyphenSuffix: boolean;
  innerCapitals: Casing | undefined;
}

/** A language's table over the general one, arranged so that a word takes one look-up. */
export interface Lexicon {
  readonly language: Language;
  /** The language's own, which is quicker to read here: the tables differ in shape. */
  readonly dottedI: boolean;
  readonly entries: ReadonlyMap<string, Entry>;
  readonly givenNamePrefixes: ReadonlySet<string>;
  readonly usual: UsualCasings;
  /** The words with an entry or a usual casing, the numerals, and the words of placeholders. */
  readonly filter: WordFilter;
}

export const lookUp = ({entries, filter}: Lexicon, word: Word): Entry | undefined =>
  word.letters === 1 || filter.mayHave(word.hash) ? entries.get(word.key) : undefined;

function particlesOf(table: Language): Particle[] {
  const read = (list?: string, conjunction = false, before?: RegExp): Particle[] =>
    entriesOf(list).map((text) => {
      const settled = !table.mixedOrigins && !before;
      return {words: splitWords(text), settled, conjunction, before};
    });
  return [
    ...(table.exceptions ?? []).flatMap(({particles, before}) => read(particles, false, before)),
    ...read(table.particles),
    ...read(table.conjunctions, true),
  ];
}

function compile(language: Language): Lexicon {
  const entries = new Map<string, Entry>();
  const usual = new UsualCasings(language.code);
  const filter = new WordFilter(`${usual.text} ${NUMERALS.join()} ${PLACEHOLDER_WORDS}`);
  const entryFor = (word: Word): Entry => {
    const {key} = word;
    // A letter that is a particle only without a dot must not keep initials from the short cut.
    if (word.letters > 1 || word.dotted) filter.add(word.hash);
    if (!entries.has(key))
      entries.set(key, {
        particles: [],
        epithet: false,
        hyphenSuffix: false,
        innerCapitals: undefined,
      });
    return entries.get(key)!;
  };
  const alone = language === general || language.noForeignParticles;
  for (const table of alone ? [language] : [language, general]) {
    for (const particle of particlesOf(table))
      entryFor(particle.words[0]!).particles.push(particle);
    for (const word of splitWords(table.epithets ?? '')) entryFor(word).epithet = true;
    for (const word of splitWords(table.hyphenSuffixes ?? '')) entryFor(word).hyphenSuffix = true;
    for (const word of splitWords(table.innerCapitals ?? ''))
      entryFor(word).innerCapitals ??= word.typed;
  }
  // The sort is stable, so among particles of one length the language's own stay ahead.
  for (const {particles} of entries.values())
    particles.sort((a, b) => b.words.length - a.words.length);
  return {
    language,
    dottedI: language.dottedI === true,
    entries,
    givenNamePrefixes: setOf(language.givenNamePrefixes ?? ''),
    usual,
    filter,
  };
}

const lexicons = new Map<Language, Lexicon>();

export function lexiconOf(language: Language): Lexicon {
  if (!lexicons.has(language)) lexicons.set(language, compile(language));
  return lexicons.get(language)!;
}
