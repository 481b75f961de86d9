import {isOrganisation} from '../../../names/doubts/organisations.js';
import {type NotAName, notAName} from './not-a-name.js';
import {
  isEstablishment,
  isEverydayWord,
  isFamiliar,
  isFamiliarGiven,
  withoutRemark,
} from './person-or-thing.js';
import type {Column} from '../section.js';
import {isPhraseWord, isTotalWord, mayHaveListedWord} from '../words/thing-words.js';
import {wordsOf} from '../words/words.js';

/** `IBM` and `NASA`, or `eBay` and `PayPal`. */
const BRAND =
  /^(?:[A-Z]{2,4}|[B-DF-HJ-NP-TV-XZ]+|(?:[A-Z]\.){2,}|[A-Z]+&[A-Z]+|[A-Z]{1,3}\/[A-Z]{1,3}|(?!(?:[DJL][aei]|Ma?c)[A-Z])[A-Za-z]*[a-z][A-Z][A-Za-z]*)$/;
/** Where `PELE` is in capitals like every other name, only letters that are no word tell a firm. */
const BRAND_AMONG_CAPITALS = /^(?:[A-Z]{2,3}|[B-DF-HJ-NP-TV-XZ]+|[A-Z]+&[A-Z]+)$/;
/** Latin and Cyrillic words, with no colon and no apostrophe before an s. */
const ONLY_WORDS = /^(?:[a-zA-ZÀ-ɏЀ-ҁ .,-]|['’](?![sS] ))+$/;
const LONG_ENOUGH_FOR_A_PHRASE = 4;

function isTotal(words: readonly string[]): boolean {
  const [first = '', second = ''] = words;
  if (isTotalWord(first + second) || (first === 'sub' && isTotalWord(second))) return true;
  // After a given name, the last word is a family name.
  return isTotalWord(first) || (isTotalWord(words.at(-1) ?? '') && !isFamiliarGiven(first));
}

/** A heading, a note or a thing. The test is strict, since any one word may be somebody's name. */
function isRemark(text: string, words: readonly string[], isWhole: boolean): boolean {
  const everyday = words.filter(isEverydayWord);
  if (text.endsWith(':')) return true;
  if (words.length >= LONG_ENOUGH_FOR_A_PHRASE && everyday.filter(isPhraseWord).length > 1)
    return true;
  if (words.length === 1) return (isWhole || /^[a-z][A-Z]/.test(text)) && everyday.length === 1;
  return everyday.length > 1 && !isFamiliarGiven(words[0]!);
}

/** True of most names, whose words then need not be taken apart. */
const isPlainlyAName = (text: string, isWhole: boolean): boolean =>
  ONLY_WORDS.test(text) && !mayHaveListedWord(text) && (!isWhole || text.includes(' '));

/** Why a cell of a name column should be left as it is, if it should. `isInCapitals` is said of the column. */
export function notAPerson(
  text: string,
  {part, content}: Column,
  isInCapitals = false,
): NotAName | undefined {
  const reason = notAName(text);
  // `CORP\ANN` is an account, but among given names `ANNA\NINA` is two of them.
  if (part !== 'full' && text.includes('\\') && /^\p{L}+\\\p{L}+$/u.test(text)) return undefined;
  // A title or a suffix is no name, and yet belongs to one.
  if (part === 'title' || part === 'suffix') return reason;
  if (!reason && isOrganisation(text)) return 'organisation';
  // The user has chosen a column of things, and knows best.
  if (reason || content === 'things') return reason;
  const value = text.trim();
  const isWhole = content === 'whole-names';
  if (isPlainlyAName(value, isWhole)) return undefined;
  const words = wordsOf(withoutRemark(value));
  if (words.length === 0) return undefined;
  // Summa and Totale are also family names.
  if (isTotal(words) && (part === 'full' || !/^(?:summ?[ae]|totale)$/i.test(value))) return 'total';
  if (isEstablishment(value, words)) return 'organisation';
  const brand = isInCapitals ? BRAND_AMONG_CAPITALS : BRAND;
  if (isWhole && brand.test(value) && !isFamiliar(words.join(''))) return 'organisation';
  return isRemark(value, words, isWhole) ? 'remark' : undefined;
}

/** One unfamiliar word among whole names may be a person's only name, or a firm's. */
export const mayBeBrand = (text: string, {content}: Column): boolean =>
  content === 'whole-names' && !text.includes(' ') && !wordsOf(text).some(isFamiliar);
