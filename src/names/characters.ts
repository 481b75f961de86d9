/** Not part of a word. */
export const SEPARATOR = 1;
/** Part of a word, but without case: a mark, a joiner, an ʻokina, a letter of a caseless script. */
export const CASELESS = 2;
export const SMALL = 4;
export const CAPITAL = 8;
/** Added to the others where `toLowerCase` and `toUpperCase` alone would go wrong. */
export const IRREGULAR = 16;

// U+02BC is a letter to Unicode, but names use it as an apostrophe.
const IN_WORD = /^(?!\u02bc)(?:[\p{L}\p{M}\u00ad]|\p{Join_Control})$/u;
// Unicode gives Georgian and Cherokee two cases, but their names are written in one.
const LEFT_ALONE = /[\p{M}\p{Script=Georgian}\p{Script=Cherokee}]/u;
const CONTEXT_DEPENDENT = /[σΣǄ-ǌǱ-ǳ]/;

function classify(character: string): number {
  if (!IN_WORD.test(character)) return SEPARATOR;
  const small = character.toLowerCase();
  const capital = character.toUpperCase();
  if (small === capital || LEFT_ALONE.test(character)) return CASELESS | IRREGULAR;
  const regular =
    small.length === 1 &&
    capital.length === 1 &&
    capital.toLowerCase() === small &&
    small.toUpperCase() === capital &&
    character.normalize() === character &&
    !CONTEXT_DEPENDENT.test(character);
  return (character === small ? SMALL : CAPITAL) | (regular ? 0 : IRREGULAR);
}

// Filled as characters are met: a look-up is many times faster than a Unicode property test.
const kinds = new Uint8Array(0x20000);

export function kindOf(codePoint: number): number {
  if (codePoint >= kinds.length) return classify(String.fromCodePoint(codePoint));
  return kinds[codePoint] || (kinds[codePoint] = classify(String.fromCodePoint(codePoint)));
}
