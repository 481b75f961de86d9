import {normalize} from './normalize.js';

const NEEDS_MORE_THAN_LOWER_CASE = /[^ -\xb4\xb6-\u012f\u0132-\u017e\u0400-\u0481]/;
// Small letters that share their capital with another.
const VARIANT_LETTERS = /[ıſµςϐϑϕϖϰϱϵẛᲀ-ᲈ]/g;
const DOTTED_I = /i([^\P{M}\u0307]*)\u0307+/gu;

const CASE_BIT = 0x20;

/** `toLowerCase`, which in GJS 1.82, once compiled, can leave a word of one repeated letter as it is: `III`. */
export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  const mayBeWrong =
    lower === text &&
    text.length > 1 &&
    (text.charCodeAt(0) | CASE_BIT) === (text.charCodeAt(1) | CASE_BIT);
  return mayBeWrong ? `${text} `.toLowerCase().slice(0, -1) : lower;
}

/** What all casings of a text have in common, in any language and normalisation form. */
export function foldCase(text: string): string {
  if (!NEEDS_MORE_THAN_LOWER_CASE.test(text)) return lowerCase(text);
  const folded = lowerCase(normalize(text, 'NFD')).replace(VARIANT_LETTERS, (letter) =>
    letter.toUpperCase().toLowerCase(),
  );
  return normalize(folded.includes('\u0307') ? folded.replace(DOTTED_I, 'i$1') : folded);
}
