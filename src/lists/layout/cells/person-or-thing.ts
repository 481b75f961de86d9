import {PLAINLY, figuresOf} from '../../../names/parts/word-figures.js';
import {isHonorific} from '../words/affixes.js';
import {isFamilyName, isGivenName} from '../words/common-words.js';
import {isPhraseWord, isThingWord} from '../words/thing-words.js';
import {wordsOf} from '../words/words.js';

const MIN_NAME_LENGTH = 3;
const NUMBER_OR_PROSE = /(?:^| )\d+(?: |$)|\d\d|[:;?!]$/;

/** Whether a word belongs to things and remarks, and seldom to a name. */
export const isEverydayWord = (word: string): boolean => isThingWord(word) || isPhraseWord(word);

/** Above 0 for a family name that `names/parts` has learnt, below for a given name; else NaN. */
function familyOdds(word: string): number {
  const {isKnown, family} = figuresOf(word);
  return isKnown && word.length >= MIN_NAME_LENGTH && !isEverydayWord(word) ? family : NaN;
}

/** A familiar name is a word that we know people to bear. These take a folded word. */
export const isFamiliarGiven = (word: string): boolean =>
  isGivenName(word) || familyOdds(word) <= -PLAINLY;
export const isFamiliarFamily = (word: string): boolean =>
  isFamilyName(word) || familyOdds(word) > -PLAINLY;
export const isFamiliar = (word: string): boolean =>
  isFamiliarGiven(word) || isFamiliarFamily(word);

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

/** What a single cell seems to stand for; undefined if its words do not tell. */
export function personOrThing(text: string): 'person' | 'thing' | undefined {
  const bare = withoutRemark(text);
  if (NUMBER_OR_PROSE.test(bare)) return 'thing';
  const words = wordsOf(bare);
  if (!words.some(isEverydayWord)) return words.some(isFamiliar) ? 'person' : undefined;
  // `Anna Student` may be either.
  return words.length === 2 && isFamiliarGiven(words[0]!) ? undefined : 'thing';
}
