import type {NamingCustom} from './customs.js';
import {JAPANESE_FAMILY_NAMES, TWO_CHARACTER_FAMILY_NAMES} from './part-words.js';

const SCRIPTS = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}ー ]+$/u;
const STARTS_WITH_FAMILY_NAME = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}]/u;
const ONLY_JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}々]/u;
const BEFORE_KANA = /^\p{sc=Han}{1,3}(?=[\p{sc=Hiragana}\p{sc=Katakana}]{2})/u;
const LONGEST = 7;

/** Whether a text is all Chinese, Japanese or Korean characters. A foreigner's name in katakana is not. */
export const isInEastAsianScript = (text: string): boolean =>
  STARTS_WITH_FAMILY_NAME.test(text) && SCRIPTS.test(text);

/**
 * For such a text, how many code units the family name may have, the likeliest first, and whether
 * that is sure. There are none if the text is too short or too long for a name.
 */
export function familyLengths(
  text: string,
  custom: NamingCustom,
): {lengths: number[]; isSure: boolean} {
  if (text.includes(' ')) return {lengths: [text.indexOf(' ')], isSure: true};
  const characters = [...text];
  if (characters.length > LONGEST) return {lengths: [], isSure: false};
  const first = (count: number): string => characters.slice(0, count).join('');
  const result = (counts: number[], isSure: boolean): {lengths: number[]; isSure: boolean} => ({
    lengths: [...new Set(counts)].filter((n) => n < characters.length).map((n) => first(n).length),
    isSure,
  });
  if (characters.length > 2 && TWO_CHARACTER_FAMILY_NAMES.has(first(2)))
    return result([2, 1], true);
  const isJapanese = custom.twoCharacterFamily === true || ONLY_JAPANESE.test(text);
  if (!isJapanese && characters.length <= 3) return result([1, 2], true);
  if (JAPANESE_FAMILY_NAMES.has(first(3))) return result([3, 2], characters.length > 3);
  const beforeKana = BEFORE_KANA.exec(text)?.[0];
  if (beforeKana) return result([[...beforeKana].length], true);
  if (JAPANESE_FAMILY_NAMES.has(first(1)) && characters.length <= 3) return result([1, 2], false);
  if (/^\p{sc=Hangul}/u.test(text)) return result([1, 2], false);
  return result([2, 1, 3], isJapanese && characters.length === 4);
}
