import {
  CODA,
  FOREIGN_ONSET,
  NUMERALS,
  ONSET,
  ORDINAL_ENDINGS,
} from '../../languages/short-words.js';
import {Word} from '../../text/words.js';

// What the letters of a word say about it, whatever stands around it.

const numerals = new Set(NUMERALS);
const CONSONANTS = /^[b-df-hj-np-tv-xz]+$/;
const SHORT_AND_LATIN = /^[a-z]{2,7}$/i;
const VOWEL = '(?:ij|[aeiouy])';
const inner = ({source}: RegExp): string => source.slice(1, -1);
const PRONOUNCEABLE = new RegExp(
  `^(?:[a-z]?|${inner(ONSET)}|${inner(FOREIGN_ONSET)})${VOWEL}(?:.*${VOWEL})?${inner(CODA)}$`,
  'i',
);

const [I, V, X] = [...'ivx'].map((letter) => letter.charCodeAt(0));

export function isNumeral(word: Word): boolean {
  const {initial, letters} = word;
  const mayBe = letters > 1 && letters < 8 && (initial === I || initial === V || initial === X);
  return mayBe && numerals.has(word.key);
}

export const hasNoVowel = (key: string): boolean => CONSONANTS.test(key);

/** Whether no name starts or ends as this short word does: `cphims`, `aprn`, `ibm`. */
export const isUnpronounceable = (word: string): boolean =>
  word.length < 8 && !PRONOUNCEABLE.test(word) && SHORT_AND_LATIN.test(word);

/** The `rd` of `3rd`. */
export const isOrdinalEnding = ({before, key}: Word): boolean =>
  before === 'digit' && ORDINAL_ENDINGS.has(key);
