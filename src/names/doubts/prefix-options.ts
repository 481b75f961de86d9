import {type Lexicon, lookUp} from '../casing/base/lexicon.js';
import {MAC, isGaelic} from '../casing/conventions/prefixes.js';
import {couldStartName} from '../casing/intent/inner-capitals.js';
import {NEVER_GAELIC_AFTER_MAC} from '../languages/prefix-words.js';
import {type Casing, LOWER, TITLE, piecesOf, prefixed, startsWithCapital} from '../text/casing.js';
import {once} from '../text/once.js';
import {WordFilter} from '../text/word-filter.js';
import {Word, splitWords} from '../text/words.js';
import {isAlwaysPlain} from './chances.js';
import {type CasingOption, rememberOptions} from './ambiguity.js';
import {PREFIX_BEGINNINGS} from './rates.generated.js';

const LONGEST_BEGINNING = 9;
const LONGEST_TAIL = 8;
// These start Welsh and African names, which take no such prefix: not `DiLlard`, not `LaNdon`.
const NEVER_AFTER_PREFIX = /^(?:ll|m[bp]|n[dk]|ts|dm|[cdt]z)/;

/** For each beginning, such as `DeM`, the lengths of the prefixes that it may hold. */
const prefixLengths = once(() => {
  const lengths = new Map<string, number[]>();
  for (const {key, typed} of splitWords(PREFIX_BEGINNINGS))
    lengths.set(key, [...(lengths.get(key) ?? []), piecesOf(key, typed)[0]!.length]);
  return lengths;
});
const beginnings = once(() => new WordFilter(PREFIX_BEGINNINGS));

/** False if no word of the text has been seen to begin as one with an inner capital does. */
export const mayHavePrefix = (text: string): boolean => beginnings().mayBeginAnyOf(text);

function featuresOf(key: string, length: number, group: string, place: string): string[] {
  const [prefix, tail] = [key.slice(0, length), key.slice(length)];
  const features = [
    `${prefix}+${tail}`,
    `+:${group}:${place}`,
    `${prefix}+:${group}`,
    `${prefix}+:${place}`,
    `${prefix}+#${Math.min(tail.length, LONGEST_TAIL)}`,
    `${prefix}+*${tail.slice(-1)}:${place}`,
    `${prefix}+*${tail.slice(-2)}`,
    `+*${tail.slice(-3)}`,
    `+${tail.slice(0, 2)}*`,
    `+${tail.slice(0, 4)}*`,
    `+${tail}`,
    `${prefix}+${tail}:${place}`,
  ];
  for (let letters = 1; letters <= 4 && letters < tail.length; letters++)
    features.push(`${prefix}+${tail.slice(0, letters)}*`);
  return features;
}

function couldFollowPrefix(key: string, length: number): boolean {
  const tail = key.slice(length);
  if (length === 3 && key.startsWith('mac') && NEVER_GAELIC_AFTER_MAC.test(tail)) return false;
  return tail.length > 2 && couldStartName(tail, false) && !NEVER_AFTER_PREFIX.test(tail);
}

const mayBePrefixed = (word: Word): boolean => word.letters >= 5 && mayHavePrefix(word.text);

/** The lengths of the prefixes that a word could have, by how it begins. */
export function possiblePrefixes(word: Word): number[] {
  if (!mayBePrefixed(word) || isAlwaysPlain(word)) return [];
  const {key} = word;
  const lengths: number[] = [];
  for (let end = 3; end <= key.length && end <= LONGEST_BEGINNING; end++)
    lengths.push(...(prefixLengths().get(key.slice(0, end)) ?? []));
  return key.length === word.letters ? lengths.filter((one) => couldFollowPrefix(key, one)) : [];
}

function optionsOf(word: Word, listed: Casing, code: string, place: string): CasingOption[] {
  const lengths = possiblePrefixes(word);
  if (startsWithCapital(listed)) lengths.push(piecesOf(word.key, listed)[0]!.length);
  // Inner capitals are mostly North American, so the other languages are measured as one.
  const group = code === 'en' || code === 'und' ? code : 'other';
  const optionOf = (length: number): CasingOption => {
    const features = featuresOf(word.key, length, group, place);
    if (listed === prefixed(length)) features.push(`${listed === MAC ? 'mac' : ''}+:listed`);
    return {casings: [prefixed(length)], features};
  };
  return [{casings: [TITLE], features: []}, ...[...new Set(lengths)].map(optionOf)];
}

/** The ways to case a word that may have a capital after a prefix: `Deboer`, `DeBoer`. */
export function prefixOptions(
  word: Word,
  lexicon: Lexicon,
  given: boolean,
): readonly CasingOption[] | undefined {
  const listed = lookUp(lexicon, word)?.innerCapitals ?? (isGaelic(word, given) ? MAC : LOWER);
  if (listed === LOWER && !mayBePrefixed(word)) return undefined;
  const {code} = lexicon.language;
  const place = given ? 'given' : 'family';
  const options = rememberOptions(`${code} ${word.key} ${place}`, () =>
    optionsOf(word, listed, code, place),
  );
  return options.length > 1 ? options : undefined;
}
