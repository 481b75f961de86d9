/**
 * Which letters of a word are capitals: bit 0 is the first cased letter, so `McKay` is 0b101.
 * Rules choose a casing and never write text, which is why they cannot add or drop a letter.
 */
export type Casing = number;

export const LOWER: Casing = 0;
export const TITLE: Casing = 1;
/** The last bit stands for every letter from there on. */
const LAST_BIT = 30;

/** A capital at that letter, counted from 0, and nowhere else. */
export const capitalAt = (letter: number): Casing => 1 << (letter < LAST_BIT ? letter : LAST_BIT);

export const allCapitals = (letters: number): Casing =>
  letters > LAST_BIT ? 0x7fffffff : (1 << letters) - 1;

export const withCapitalAt = (casing: Casing, letter: number): Casing => casing | capitalAt(letter);

/** A capital first and another after a prefix of that length: `DeLuca` for 2. */
export const prefixed = (length: number): Casing => withCapitalAt(TITLE, length);

/** A capital first and nothing but capitals after a prefix of that length: `MacDONALD` for 3. */
export const capitalsAfter = (length: number, letters: number): Casing =>
  TITLE | (allCapitals(letters) & ~allCapitals(length));

export const hasCapitalAt = (casing: Casing, letter: number): boolean =>
  (casing & capitalAt(letter)) !== 0;

export const startsWithCapital = (casing: Casing): boolean => hasCapitalAt(casing, 0);

export const hasInnerCapital = (casing: Casing): boolean => casing > TITLE;

/** The casing without the capitals that are too far in to be told apart. */
export const withoutFarCapitals = (casing: Casing): Casing => casing & allCapitals(LAST_BIT);

/** `dicaprio`, cased as `DiCaprio`, has the pieces `di` and `caprio`. */
export function piecesOf(key: string, casing: Casing): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let i = 1; i < key.length && i < LAST_BIT; i++)
    if (hasCapitalAt(casing, i)) pieces.push(key.slice(start, (start = i)));
  return [...pieces, key.slice(start)];
}

/** The casing of that many letters, and the casing of the rest. */
export const cutAfter = (casing: Casing, letters: number): [Casing, Casing] => [
  casing & allCapitals(letters),
  casing >> letters,
];
