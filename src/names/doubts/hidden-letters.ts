import {hasForeignLetters} from '../casing/conventions/foreign-to-turkish.js';
import type {Language} from '../languages/language.js';
import {once} from '../text/once.js';
import {WordFilter} from '../text/word-filter.js';
import {Word, splitWords} from '../text/words.js';
import {DOTLESS_WORDS} from './rates.generated.js';

// Capitals lose information: Greek drops its accents, and I stands for both i and ı.

const MAY_HIDE = /[Α-ΩÇŞ]/;
const MAY_HIDE_OR_I = /[Α-ΩÇŞ]|.I/;
const GREEK_WITHOUT_ACCENT = /^[α-ωϊϋ]+$/;
const GREEK_SYLLABLE = /[αεου]ι|[αεο]υ|[αεηιουωϊϋ]/g;
const INNER_I = /.I(?!\p{M})/u;
const DOTTED_CAPITAL = /.İ/;
const TURKISH_LETTER = /[çğş]/;
const TURKISH_NAME = /[ĞŞİƏğşıə]/;
// In a Turkish word, ı goes with a, never after o or u, and never beside a vowel.
const OUT_OF_HARMONY = /[eöü]|[ou][^aiou]*i|ai|i[aou]/;
const BEYOND_TURKISH = /[^a-zçğöşüəâîû]/;

const dotless = once(() => ({
  filter: new WordFilter(DOTLESS_WORDS),
  keys: new Set(splitWords(DOTLESS_WORDS).map(({key}) => key)),
}));

/** False if a text of ordinary words cannot have lost an accent or an ı, whatever stands around it. */
export const mayHideLetters = (text: string, {dottedI}: Language): boolean =>
  MAY_HIDE_OR_I.test(text) &&
  (dottedI === true || MAY_HIDE.test(text) || dotless().filter.mayHaveAnyOf(text));

/** Whether a Greek word was typed in capitals and so lacks the accent that it needs. */
export const lacksAccent = (word: Word): boolean =>
  word.isInCapitals &&
  word.casing !== word.typed &&
  word.initial > 0x3b0 &&
  GREEK_WITHOUT_ACCENT.test(word.key) &&
  (word.key.match(GREEK_SYLLABLE)?.length ?? 0) > 1;

/** What a whole name shows of Turkish. */
export interface TurkishSigns {
  readonly hasLetters: boolean;
  /** Its capitals keep İ apart from I. */
  readonly hasDottedCapital: boolean;
}

export const turkishSignsOf = (text: string): TurkishSigns => ({
  hasLetters: TURKISH_NAME.test(text),
  hasDottedCapital: DOTTED_CAPITAL.test(text),
});

/** Whether a word's capital I could be either of i and ı. */
export function hidesDotlessI(word: Word, language: Language, signs: () => TurkishSigns): boolean {
  if (!word.isInCapitals || word.casing === word.typed || !INNER_I.test(word.text)) return false;
  const {key, turkic} = word;
  const inHarmony = !OUT_OF_HARMONY.test(key) && !hasForeignLetters(word);
  if (language.dottedI) {
    // A word that was taken for foreign is asked about only if it is also a Turkish one with ı.
    if (!turkic) return dotless().keys.has(key);
    if (signs().hasDottedCapital || dotless().keys.has(key)) return false;
    return !inHarmony || key === 'ali';
  }
  if (turkic || dotless().keys.has(key)) return true;
  if (!inHarmony || BEYOND_TURKISH.test(key) || language.code === 'ro') return false;
  return TURKISH_LETTER.test(key) || signs().hasLetters;
}
