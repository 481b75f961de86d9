import {notAName} from './not-a-name.js';
import {isFamilyName, isGivenName, isPlaceOrFirm} from './common-words.js';
import {share, wordsOf} from './words.js';

/** What the values in a column look like, each as a share of those that are filled. */
export interface Profile {
  readonly filled: number;
  readonly nameLike: number;
  readonly given: number;
  readonly family: number;
  readonly placeOrFirm: number;
  readonly severalWords: number;
  readonly distinct: number;
}

const NAME_SHAPE = /^[\p{L}"“(ʻ'’][\p{L}\p{M}\s.,'’‘ʼ"“”()·・‐–-]*$/u;
const MAX_NAME_WORDS = 8;
const MAX_PROFILE_VALUES = 60;

export function isNameLike(value: string): boolean {
  const text = value.trim();
  if (notAName(text) || !NAME_SHAPE.test(text)) return false;
  // `anna.berg` is a user name or a file.
  return text.split(/\s+/).length <= MAX_NAME_WORDS && !/^\p{L}{2,}\.\p{L}{2,}$/u.test(text);
}

/** Whether a value is plainly data, which no header would be. */
export function isData(value: string): boolean {
  const kind = notAName(value);
  return kind === 'number' || kind === 'email' || kind === 'url';
}

export function hasKnownName(value: string): boolean {
  return isNameLike(value) && wordsOf(value).some((w) => isGivenName(w) || isFamilyName(w));
}

export function profile(values: readonly string[]): Profile {
  const filled = values.filter((value) => value.trim() !== '').slice(0, MAX_PROFILE_VALUES);
  const names = filled.filter(isNameLike).map(wordsOf);
  const having = (test: (word: string) => boolean): number =>
    share(names, (words) => words.some(test));
  return {
    filled: filled.length,
    nameLike: names.length / Math.max(1, filled.length),
    given: having(isGivenName),
    family: having(isFamilyName),
    placeOrFirm: having(isPlaceOrFirm),
    severalWords: share(names, (words) => words.length > 1),
    distinct: new Set(filled).size / Math.max(1, filled.length),
  };
}
