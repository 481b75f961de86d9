/**
 * Which letters of a word are capitals: bit 0 is the first cased letter, so `McKay` is 0b101.
 * Rules choose a casing and never write text, which is why they cannot add or drop a letter.
 */
export type Casing = number;

export const LOWER: Casing = 0;
export const TITLE: Casing = 1;
/** The last bit stands for every letter from there on. */
export const LAST_BIT = 30;

export const capitalAt = (letter: number): Casing => 1 << (letter < LAST_BIT ? letter : LAST_BIT);
export const allCapitals = (letters: number): Casing =>
  letters > LAST_BIT ? 0x7fffffff : (1 << letters) - 1;
