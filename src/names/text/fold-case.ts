import {normalize} from './normalize.js';

const NEEDS_MORE_THAN_LOWER_CASE = /[^ -\xb4\xb6-\u012f\u0132-\u017e\u0400-\u0481]/;
// Small letters that share their capital with another.
const VARIANT_LETTERS = /[ıſµςϐϑϕϖϰϱϵẛᲀ-ᲈ]/g;
const DOTTED_I = /i([^\P{M}\u0307]*)\u0307+/gu;

/** What all casings of a text have in common, in any language and normalisation form. */
export function foldCase(text: string): string {
  if (!NEEDS_MORE_THAN_LOWER_CASE.test(text)) return text.toLowerCase();
  const folded = normalize(text, 'NFD')
    .toLowerCase()
    .replace(VARIANT_LETTERS, (letter) => letter.toUpperCase().toLowerCase());
  return normalize(folded.includes('\u0307') ? folded.replace(DOTTED_I, 'i$1') : folded);
}
