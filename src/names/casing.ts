import {CAPITAL, SMALL, kindOf} from './characters.js';
import {normalize} from './normalize.js';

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

const TITLE_DIGRAPHS: Record<string, string | undefined> = {ǆ: 'ǅ', ǉ: 'ǈ', ǌ: 'ǋ', ǳ: 'ǲ'};
const MARK = /^\p{M}/u;
const VARIANT_LETTERS = /[ıſµςϐϑϕϖϰϱϵẛᲀ-ᲈ]/g;
const DOTTED_I = /i([^\P{M}\u0307]*)\u0307+/gu;

function toCapital(letter: string): string {
  const digraph = TITLE_DIGRAPHS[letter.toLowerCase()];
  if (digraph) return digraph;
  // ß, ŉ and the ligatures have no capital of one letter, so they stay.
  const capital = letter.toUpperCase();
  return capital.length === letter.length ? capital : letter;
}

const toSmall = (letter: string): string => (letter === 'İ' ? 'i' : letter.toLowerCase());

/** Recases a word, one character for one. `turkic` pairs I with ı and İ with i. */
export function applyCasing(word: string, casing: Casing, turkic = false): string {
  let result = '';
  let letters = 0;
  let finalSigma = -1;
  for (let at = 0; at < word.length;) {
    const code = word.codePointAt(at)!;
    const kind = kindOf(code);
    let character = word.slice(at, (at += code > 0xffff ? 2 : 1));
    if (kind & (SMALL | CAPITAL)) {
      // With a mark after it, an i is half of another letter, such as î.
      const paired = turkic && (code === 0x49 || code === 0x69) && !MARK.test(word.charAt(at));
      finalSigma = -1;
      if (casing & capitalAt(letters)) {
        character = paired && code === 0x69 ? 'İ' : toCapital(character);
      } else if (kind & CAPITAL) {
        if (character === 'Σ' && letters > 0) finalSigma = result.length;
        character = paired ? 'ı' : toSmall(character);
      }
      letters++;
    }
    result += character;
  }
  return finalSigma < 0 ? result : `${result.slice(0, finalSigma)}ς${result.slice(finalSigma + 1)}`;
}

/** What all casings of a text have in common, in any language and normalisation form. */
export function foldCase(text: string): string {
  const folded = normalize(text, 'NFD')
    .toLowerCase()
    .replace(VARIANT_LETTERS, (letter) => letter.toUpperCase().toLowerCase());
  return normalize(folded.includes('\u0307') ? folded.replace(DOTTED_I, 'i$1') : folded);
}
