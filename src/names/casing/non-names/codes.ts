import {EAST_ASIAN_FAMILY_NAMES} from '../../languages/east-asian.js';
import {FIRM_ABBREVIATIONS} from '../../languages/firm-words.js';
import {
  COUNTRY_CODES_LIKE_WORDS,
  EVERYDAY_TITLES,
  GENERATIONS,
  ONSET,
  PRONOUNS,
  SHORT_NAMES,
  THREE_LETTER_NAMES,
} from '../../languages/short-words.js';
import {LOWER} from '../../text/casing.js';
import {type Span, spansOf} from '../../text/spans.js';
import {Word, splitWords} from '../../text/words.js';
import {hasNoVowel, isNumeral, isUnpronounceable} from '../base/shapes.js';
import {isRomanised} from '../base/syllables.js';
import {termsFrom} from '../base/terms.js';

// Codes and user names that are made of letters alone, so that only their place and shape tell them
// from a name: `(GER)`, `(R-OH)`, `- MDB/MA`, `(tlind)`.

const IN_BRACKETS = /[([][^()[\]]{1,40}[)\]]/g;
const AFTER_DASH = /(?<= [-–—|] )[^()[\],;]{1,40}?(?= [-–—|] | ?[([,;]| *$)/g;
const COMPOUND_IN_CAPITALS = /(?<= )(?:[A-Z]{2,}(?:\/[A-Z]{2,})+|[A-Z]-[A-Z]{2})(?![^\s,;])/g;
const LAST_WORD_IN_LOWER_CASE = /(?<= )[a-z][a-z.]{2,30}[a-z]$/g;
const CAPITAL_BEFORE_SMALL_WORD = /^[^A-Z]*[A-Z].* [a-z]/;
const CONSONANTS_AT_START = /^[b-df-hj-np-tv-xz]{2,}/;
const CAMEL_CASE = /^(?!Ma?c)[a-zA-Z]*[a-z][A-Z]+$/;
const DIGIT = /\d/;
// Enough of the text before a code to hold the name that it belongs to.
const REACH = 60;

const nameBefore = (text: string, start: number): Word[] =>
  splitWords(text.slice(Math.max(start - REACH, 0), start));

/** Whether the tables of titles and credentials know better how to case it: `(PHD)`, `(mrs)`. */
function isTerm(word: Word): boolean {
  const {key, typed} = word;
  if (isTitle(word) || GENERATIONS.has(key) || isNumeral(word)) return true;
  if (typed === LOWER && FIRM_ABBREVIATIONS.has(key)) return true;
  return [...termsFrom('credentials', word), ...termsFrom('legalForms', word)].some(
    (term) =>
      term.words.length === 1 &&
      (typed === LOWER || word.dotted || word.letters > 3 || !term.ambiguous),
  );
}

const isTitle = ({key}: Word): boolean => EVERYDAY_TITLES.has(key);

const isShortName = ({key}: Word): boolean =>
  THREE_LETTER_NAMES.has(key) || EAST_ASIAN_FAMILY_NAMES.has(key) || SHORT_NAMES.has(key);

/** Whether a word is too short for a name, or starts or ends as few names do: `GER`, `PSOL`. */
function looksLikeCode(word: Word): boolean {
  const {key, letters} = word;
  if (letters <= 3) return letters === 3 ? !isShortName(word) : letters > 0;
  const onset = letters === 4 ? CONSONANTS_AT_START.exec(key)?.[0] : undefined;
  return isUnpronounceable(key) || (onset !== undefined && !ONSET.test(onset));
}

/** The `NYU` of `(NYU Stern)`. */
const isAbbreviation = (word: Word): boolean =>
  word.isInCapitals && looksLikeCode(word) && !isTerm(word);

/** `tlind` and `tomlind` are made of `Tom Lind`. */
const isMadeOfName = (handle: string, name: readonly Word[]): boolean =>
  name.some(({key}) => {
    const rest = key.length > 2 && handle.includes(key) ? handle.replace(key, '') : '';
    return rest !== '' && name.some((other) => other.key !== key && other.key.startsWith(rest));
  });

/** `R AL`, `HR UK` and `NYU Stern`, but not `DE WIT` or `MR FOX`. */
function isSpacedCode(words: readonly Word[]): boolean {
  if (words.some(({isMixedCase}) => isMixedCase)) return words.some(isAbbreviation);
  const first = words[0]!;
  const isInitials = first.letters === 1 || hasNoVowel(first.key);
  return isInitials && !isTitle(first) && words.every(looksLikeCode);
}

/** `R-OH`, `DEM/MS` and `USA, GER`, but not `JO-ANN` or `MIN-HO`. */
function isCompoundCode(words: readonly Word[]): boolean {
  const [first, last] = [words[0]!, words.at(-1)!];
  if (words.every(isTerm) || words.every(({key}) => PRONOUNS.has(key))) return false;
  if (words.every(({letters}) => letters === 1) || words.every(({key}) => isRomanised(key)))
    return false;
  if (last.letters === 2 && last.before === 'slash') return true;
  if (words.some(({before}, i) => i > 0 && !['hyphen', 'slash', 'comma'].includes(before)))
    return isSpacedCode(words);
  return first.letters === 1 || words.every(looksLikeCode) || hasNoVowel(first.key);
}

/** Whether a remark is a code. `name` is the words before it, and `endsName` that no more follow. */
function isCode(remark: string, name: readonly Word[], endsName: boolean): boolean {
  const words = splitWords(remark);
  const [word] = words;
  if (!word || name.length === 0) return false;
  if (words.length > 1)
    return isCompoundCode(words) || isMadeOfName(words.map(({key}) => key).join(''), name);
  if (endsName && word.isInCapitals && COUNTRY_CODES_LIKE_WORDS.has(word.key)) return true;
  if (word.letters < 2 || word.dotted || isTerm(word)) return false;
  if (word.isMixedCase) return CAMEL_CASE.test(word.text);
  const isLower = name.every(({typed}) => typed === LOWER);
  // Whoever typed the name in another case chose this word's case on purpose.
  const standsOut = word.isInCapitals
    ? isLower || name.some(({isMixedCase}) => isMixedCase)
    : !isLower;
  if (standsOut && (name.length > 1 || (endsName && word.isInCapitals))) return true;
  // In small letters, a word after a single name is more likely the rest of it: `lind (gab)`.
  const mayBeCode = endsName && (name.length > 1 || word.isInCapitals);
  return isMadeOfName(word.key, name) || (mayBeCode && looksLikeCode(word));
}

/** The codes that are set off from a name by brackets or a dash, or are plain without that. */
export function findCodes(text: string, live: boolean): Span[] {
  const isFinished = (end: number): boolean => !live || end < text.length;
  return [
    ...spansOf(text, IN_BRACKETS, (remark, start) => {
      const end = start + remark.length;
      const endsName = !/^ ?\p{L}/u.test(text.slice(end, end + 2));
      return DIGIT.test(remark) || isCode(remark, nameBefore(text, start), endsName);
    }),
    ...spansOf(text, AFTER_DASH, (remark, start) => {
      return isFinished(start + remark.length) && isCode(remark, nameBefore(text, start), true);
    }),
    ...spansOf(text, COMPOUND_IN_CAPITALS, (code, start) => {
      const words = splitWords(code);
      const isPlain = words.some(({key}) => hasNoVowel(key)) && !words.some(isTitle);
      return (
        isPlain && nameBefore(text, start).length > 1 && !isTerm(words[0]!) && isCompoundCode(words)
      );
    }),
  ];
}

/** A user name that is not set off, but is made of the name and cased otherwise: `TOM LIND tlind`. */
export function findTrailingHandle(text: string): Span[] {
  if (!CAPITAL_BEFORE_SMALL_WORD.test(text)) return [];
  return spansOf(text, LAST_WORD_IN_LOWER_CASE, (handle, start) =>
    isMadeOfName(handle.replaceAll('.', ''), nameBefore(text, start)),
  );
}
