import {type Name, isUnfinished} from '../base/name.js';
import {isNumeral} from '../base/shapes.js';

const TURKIC_LETTER = /[ıİğĞəƏ]|[gG]\u0306|I\u0307/;
// Capitals made by Turkish rules have an İ inside a word. In others, I stands for both i and ı.
const TURKIC_CAPITALS = /ı|[\p{L}\p{M}](?:İ|I\u0307)/u;
// Ş is no sign by itself, as Romanian is often written with it.
const TURKIC_WORD = /[ğşə]/;
const LONGEST_WORD = 40;
const ANY_I = /[iI]/;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const PLAIN_CAPITAL_I = /I(?!\p{M})/u;

// Letters and pairs that Turkish spelling lacks, beside a capital I that will be made small.
const FOREIGN_CAPITALS = /^(?=.+I)[A-Z]*(?:W|[CPST]H|CK)[A-Z]*$/;

/** Whether a word in capitals is plainly not Turkish, so that its I is an i: `WILLIAM`, `SMITH`. */
export const isForeignToTurkish = (word: string): boolean =>
  word.length < LONGEST_WORD && FOREIGN_CAPITALS.test(word);

/** Marks the words in which I pairs with ı, and İ with i. */
export function markTurkicWords(name: Name, text: string): void {
  const {words} = name;
  const {language} = name.lexicon;
  if (language.dottedI) {
    const sure = TURKIC_CAPITALS.test(text);
    for (const word of words)
      word.turkic =
        !isNumeral(word) && (sure || isUnfinished(name, word) || !isForeignToTurkish(word.text));
  } else if (TURKIC_LETTER.test(text)) {
    // With no language given, the signs speak for the whole name; else only for their own word.
    const anyLanguage = language.code === 'und';
    const turkicCapitals = anyLanguage && TURKIC_CAPITALS.test(text);
    for (const word of words) {
      const typed = word.text;
      if (!ANY_I.test(typed) || isNumeral(word)) continue;
      word.turkic =
        turkicCapitals ||
        (anyLanguage && !PLAIN_CAPITAL_I.test(typed)) ||
        (BEYOND_LATIN_1.test(typed) && (TURKIC_WORD.test(word.key) || TURKIC_CAPITALS.test(typed)));
    }
  }
}
