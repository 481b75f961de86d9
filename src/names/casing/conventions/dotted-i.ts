import {type Name, isUnfinished} from '../base/name.js';
import {isNumeral} from '../base/shapes.js';
import {findForeignWords, hasForeignLetters} from './foreign-to-turkish.js';

const TURKIC_LETTER = /[ıİğĞəƏ]|[gG]\u0306|I\u0307/;
// Capitals made by Turkish rules have an İ inside a word. In others, I stands for both i and ı.
const TURKIC_CAPITALS = /ı|[\p{L}\p{M}](?:İ|I\u0307)/u;
// Ş is no sign by itself, as Romanian is often written with it.
const TURKIC_WORD = /[ğşə]/;
const ANY_I = /[iI]/;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;
const PLAIN_CAPITAL_I = /I(?!\p{M})/u;

// An I that will be made small, or an i that will get a capital.
const CHANGING_I = /[\p{L}\p{M}]I|(?<![\p{L}\p{M}])i/u;

/** Whether Turkish rules must tell foreign words from others to case this text. */
export const dependsOnOrigin = (text: string): boolean =>
  CHANGING_I.test(text) && !TURKIC_CAPITALS.test(text);

function markUnderTurkicRules(name: Name, text: string): void {
  const {words, lexicon} = name;
  for (const word of words) word.turkic = !isNumeral(word);
  if (!dependsOnOrigin(text)) return;
  // The weights were learnt from Turkish names, and do not hold for Azerbaijani ones.
  const foreign = lexicon.language.code === 'tr' ? findForeignWords(words) : [];
  for (const word of [...foreign, ...words.filter(hasForeignLetters)])
    if (!isUnfinished(name, word)) word.turkic = false;
}

/** Marks the words in which I pairs with ı, and İ with i. */
export function markTurkicWords(name: Name, text: string): void {
  const {words} = name;
  const {language} = name.lexicon;
  if (language.dottedI) markUnderTurkicRules(name, text);
  else if (TURKIC_LETTER.test(text)) {
    // With no language given, a Turkish letter marks the whole name; otherwise only its own word.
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
