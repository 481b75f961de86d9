import {isHonorific} from '../words/affixes.js';
import {isFamilyName, isGivenName, isPlaceOrFirm} from '../words/common-words.js';
import {FIRST_WORDS, LAST_WORDS} from '../words/familiar-names.js';
import {isCountry} from './countries.js';
import {LATIN_EPITHET, isPhraseWord, isThingWord} from '../words/thing-words.js';
import {wordSet, wordsOf} from '../words/words.js';

const MAX_NAME_WORDS = 8;
const isFirstWord = wordSet(FIRST_WORDS);
const isLastWord = wordSet(LAST_WORDS);

export const isFamiliarGiven = (word: string): boolean => isGivenName(word) || isFirstWord(word);
export const isFamiliarFamily = (word: string): boolean => isFamilyName(word) || isLastWord(word);
export const isFamiliar = (word: string): boolean =>
  isFamiliarGiven(word) || isFamiliarFamily(word);

/** Whether a word belongs to things and remarks, and seldom to a name. */
export const isEverydayWord = (word: string): boolean =>
  (isThingWord(word) || isPhraseWord(word)) && !isFamiliar(word);

/** What stands in brackets is a remark on the name: `Ann Lee (Guest)`. */
export const withoutRemark = (text: string): string =>
  text.endsWith(')') ? text.replace(/(?<=\S) *\(.*\)$/, '') : text;

/** `The Red Lion` and `St Mary's PTA`, but not the Vietnamese `The Anh`. */
export const isEstablishment = (text: string, words: readonly string[]): boolean =>
  /\S{3}['’]s \S/i.test(text) ||
  (words[0] === 'the' &&
    words.length > 1 &&
    words.slice(1).some((word) => isThingWord(word) || !isFamiliar(word)) &&
    !isHonorific(words[1]!));

/** What a text of words seems to stand for; undefined if its words do not tell. */
export function personOrThing(text: string): 'person' | 'thing' | undefined {
  const bare = withoutRemark(text);
  const words = wordsOf(bare);
  const [first = '', second] = words;
  if (words.length > MAX_NAME_WORDS || /(?:^| )\d+(?: |$)|\d\d| [-–|] |[:;?!]$/.test(bare))
    return 'thing';
  if (!second && first.length < 3) return undefined;
  if (isCountry(bare) && !isFamiliar(first)) return 'thing';
  if (isEstablishment(bare, words)) return 'thing';
  const everyday = words.filter(isEverydayWord).length;
  const given = wordsOf(bare.slice(bare.indexOf(',') + 1)).find((word) => !isHonorific(word)) ?? '';
  const hasGiven = isFamiliarGiven(given) || isFamiliarGiven(first);
  if (everyday > 0) return hasGiven && words.length === 2 ? undefined : 'thing';
  if (words.some((word) => isPlaceOrFirm(word) && !(hasGiven && second && isFamiliar(word))))
    return hasGiven && second ? undefined : 'thing';
  if (hasGiven || (second && isHonorific(first)) || words.some(isFamiliarFamily)) return 'person';
  return /^\p{Lu}\p{Ll}+ \p{Ll}+$/u.test(bare) && LATIN_EPITHET.test(second ?? '')
    ? 'thing'
    : undefined;
}
