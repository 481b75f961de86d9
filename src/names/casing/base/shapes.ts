import {CODA, ONSET, ORDINAL_ENDINGS} from '../../languages/short-words.js';
import {Word} from '../../text/words.js';

// What the letters of a word say about it, whatever stands around it.

const NUMERAL = /^x{0,3}(?:ix|iv|v?i{0,3})$/;
const CONSONANTS = /^[b-df-hj-np-tv-xz]+$/;
const ENDS = /^([^aeiouy]*)[a-z]*?([^aeiouy]*)$/;
const SHORT_AND_LATIN = /^[a-z]{2,7}$/;
// Not English, but common enough in names: Nguyen, Bjorn, Mpho, Szabo, Xhaka.
const FOREIGN_ONSET =
  /^(?:[bdfghklmnst]j|[dgkstz]v|m[bckprstw].?|n[dgjkstwyz].?|[csrdt]z.?|[chj][hlrsw]|[jlnx]h|[bmnp]w|[kgb]h.|ts.|tch|cs|zs|gb|kp|ff|ss|zb|zd|zm|hm|pt|ps)$/;

const [I, V, X] = [...'ivx'].map((letter) => letter.charCodeAt(0));

export function isNumeral(word: Word): boolean {
  const {initial, letters} = word;
  const mayBe = letters > 1 && letters < 8 && (initial === I || initial === V || initial === X);
  return mayBe && NUMERAL.test(word.key);
}

export const hasNoVowel = (key: string): boolean => CONSONANTS.test(key);

/** Whether no name starts or ends as this short word does: `cphims`, `aprn`, `ibm`. */
export function isUnpronounceable(key: string): boolean {
  if (!SHORT_AND_LATIN.test(key)) return false;
  if (hasNoVowel(key)) return true;
  const [, onset = '', coda = ''] = ENDS.exec(key.replace('ij', 'y'))!;
  const starts = onset.length < 2 || ONSET.test(onset) || FOREIGN_ONSET.test(onset);
  return !starts || !CODA.test(coda);
}

/** The `rd` of `3rd`. */
export const isOrdinalEnding = ({before, key, letters}: Word): boolean =>
  before === 'digit' && letters > 1 && ORDINAL_ENDINGS.has(key);
