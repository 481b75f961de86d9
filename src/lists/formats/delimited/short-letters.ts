// The letters of one or two bytes in UTF-8 whose case can be changed in place.

const END = 0x800;

export interface Letters {
  /** By code point; 0 for any other character. */
  readonly small: Uint16Array;
  readonly capital: Uint16Array;
}

/** Left out are those with more than two cases, such as σ and ǅ, or with a case of another length. */
export function shortLetters(isUtf8: boolean): Letters {
  const [small, capital] = [new Uint16Array(END), new Uint16Array(END)];
  for (let code = 0; code < (isUtf8 ? END : 0x80); code++) {
    const lower = String.fromCharCode(code);
    const upper = lower.toUpperCase();
    const other = upper.charCodeAt(0);
    const isPair = upper !== lower && upper.toLowerCase() === lower && !/[σǆǉǌǳ]/.test(lower);
    if (!isPair || other >= END || other < 0x80 !== code < 0x80) continue;
    small[code] = small[other] = code;
    capital[code] = capital[other] = other;
  }
  return {small, capital};
}
