/** Not part of a word. */
export const SEPARATOR = 1;
/** Part of a word, but without case: a mark, a joiner, an ʻokina, a letter of a caseless script. */
export const CASELESS = 2;
export const SMALL = 4;
export const CAPITAL = 8;

export const I = 0x49;
export const SMALL_I = 0x69;
export const DOTTED_I = 0x130;
export const DOTLESS_I = 0x131;

// U+02BC is a letter to Unicode, but names use it as an apostrophe.
const IN_WORD = /^(?!\u02bc)(?:[\p{L}\p{M}\u00ad]|\p{Join_Control})$/u;
// Unicode gives Georgian and Cherokee two cases, but their names are written in one.
const LEFT_ALONE = /[\p{M}\p{Script=Georgian}\p{Script=Cherokee}]/u;
const TITLE_DIGRAPHS: Record<string, string | undefined> = {ǆ: 'ǅ', ǉ: 'ǈ', ǌ: 'ǋ', ǳ: 'ǲ'};

// Filled as characters are met: a look-up is many times faster than asking Unicode. No letter
// beyond the first two planes has case.
const PLANES = 0x20000;
const kinds = new Uint8Array(PLANES);
const smalls = new Int32Array(PLANES);
const capitals = new Int32Array(PLANES);
const bases = new Int32Array(PLANES);

function learn(code: number): number {
  const character = String.fromCodePoint(code);
  if (!IN_WORD.test(character)) return SEPARATOR;
  const small = character.toLowerCase();
  const capital = TITLE_DIGRAPHS[small] ?? character.toUpperCase();
  if (small === capital || LEFT_ALONE.test(character) || code >= PLANES) return CASELESS;
  // İ becomes a plain i. ß, ŉ and the ligatures have no capital of one letter, so they stay.
  smalls[code] = small.codePointAt(0)!;
  capitals[code] = capital.length === character.length ? capital.codePointAt(0)! : code;
  bases[code] = small.normalize('NFD').toUpperCase().toLowerCase().codePointAt(0)!;
  return character === small ? SMALL : CAPITAL;
}

export const kindOf = (code: number): number =>
  code < PLANES ? kinds[code] || (kinds[code] = learn(code)) : learn(code);

// These three are for a letter that `kindOf` has found to be SMALL or CAPITAL.
export const smallOf = (code: number): number => smalls[code]!;
export const capitalOf = (code: number): number => capitals[code]!;
/** The small letter without its accents. */
export const baseOf = (code: number): number => bases[code]!;

/** `baseOf` a letter that has case, and for any other character minus its kind: one look-up for two. */
export function baseOrKindOf(code: number): number {
  const base = bases[code];
  if (base) return base;
  const kind = kindOf(code);
  return kind > CASELESS ? baseOf(code) : -kind;
}
