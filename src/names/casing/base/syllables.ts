import {
  EAST_ASIAN_FAMILY_NAMES,
  PINYIN_NAME,
  STRICT_SYLLABLE,
  SYLLABLE,
  VIETNAMESE_NAMES,
  VOWELLESS_SYLLABLES,
} from '../../languages/east-asian.js';
import {once} from '../../text/once.js';
import {WordFilter} from '../../text/word-filter.js';
import type {Name} from './name.js';

// No name in Chinese or Korean has more words than this.
const LONGEST = 6;

const eastAsianNames = once(
  () => new WordFilter([...EAST_ASIAN_FAMILY_NAMES, ...VIETNAMESE_NAMES].join()),
);

/** False, and quickly, unless a word of the name is a common East Asian name. */
export function mayBeEastAsian({words}: Name): boolean {
  const filter = eastAsianNames();
  for (let i = 0; i < words.length && i < LONGEST; i++)
    if (filter.mayHave(words[i]!.hash)) return true;
  return words.length > LONGEST;
}

/** Whether a word could be a Chinese or Korean name; `loosely` takes in every romanisation. */
export const isRomanised = (key: string, loosely = false): boolean =>
  (loosely ? SYLLABLE : STRICT_SYLLABLE).test(key) ||
  PINYIN_NAME.test(key) ||
  EAST_ASIAN_FAMILY_NAMES.has(key) ||
  VOWELLESS_SYLLABLES.has(key);

/**
 * Whether all the words but the one at `index` could be Chinese or Korean, a family name among
 * them. `Kim de Jong` is, unless they must be in pinyin.
 */
export function isEastAsianAround(name: Name, index: number, onlyPinyin = false): boolean {
  const {words} = name;
  if (words.length > LONGEST || !mayBeEastAsian(name)) return false;
  const others = words.filter((word, i) => i !== index && word.role === 'name');
  return (
    others.some(({key}) => EAST_ASIAN_FAMILY_NAMES.has(key)) &&
    others.every(({key}) => (onlyPinyin ? PINYIN_NAME.test(key) : isRomanised(key, true)))
  );
}

/** Whether the word before `index` shows that a Chinese, Korean or Vietnamese name goes on. */
export function followsSyllable({words}: Name, index: number): boolean {
  const earlier = words[index - 2];
  const previous = words[index - 1];
  if (!previous || words[index]!.before !== 'space') return false;
  if (VIETNAMESE_NAMES.has(previous.key) || VIETNAMESE_NAMES.has(earlier?.key ?? '')) return true;
  return (
    isRomanised(previous.key) ||
    (EAST_ASIAN_FAMILY_NAMES.has(earlier?.key ?? '') && SYLLABLE.test(previous.key))
  );
}
