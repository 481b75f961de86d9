import {notAName} from '../cells/not-a-name.js';
import {isFamilyName, isGivenName} from '../words/common-words.js';
import {wordsOf} from '../words/words.js';

const NAME_SHAPE = /^[\p{L}"“(ʻ'’][\p{L}\p{M}\s.,'’‘ʼ"“”()·・‐–&/-]*$/u;
const MAX_NAME_WORDS = 8;

export function isNameLike(value: string): boolean {
  const text = value.trim();
  return !notAName(text) && NAME_SHAPE.test(text) && text.split(/\s+/).length <= MAX_NAME_WORDS;
}

/** Whether a value is plainly data, which no header would be. */
export function isData(value: string): boolean {
  const kind = notAName(value);
  return kind === 'number' || kind === 'email' || kind === 'url';
}

/** By the short lists, since the long ones hold words of headers too: Price, Street, Page. */
export function hasKnownName(value: string): boolean {
  return isNameLike(value) && wordsOf(value).some((w) => isGivenName(w) || isFamilyName(w));
}
