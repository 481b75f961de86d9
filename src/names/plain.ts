import {LOWER, TITLE, allCapitals, capitalAt} from './casing.js';
import {
  CAPITAL,
  DOTLESS_I,
  DOTTED_I,
  I,
  SMALL,
  SMALL_I,
  baseOf,
  capitalOf,
  kindOf,
  smallOf,
} from './characters.js';
import {textOf, unitBuffer} from './code-units.js';
import {BEGINNINGS} from './languages/prefix-words.js';
import type {Knowledge} from './recase.js';
import {WordFilter, nextHash} from './word-filter.js';
import {splitWords} from './words.js';

// Most names need only a capital after each space. This file recognises those in one pass, making
// no objects, and leaves all others to the rules. A spec holds it to the rules' results.

const SPACE = 0x20;
// Below this, letters are in NFC however they are cased.
const END_OF_CYRILLIC = 0x530;
const [G_BREVE, SCHWA, SIGMA] = [0x11f, 0x259, 0x3c3];

/** One bit for each of a to z, and one for all other letters. */
const bitOf = (base: number): number => 1 << (base <= 0x7a ? base - 0x61 : 26);
const bitsOf = (letters: string): number =>
  [...letters].reduce((bits, letter) => bits | bitOf(letter.charCodeAt(0)), 0);
const VOWELS = bitsOf('aeiouyя');
const NUMERALS = bitsOf('ivx');

const beginnings = new WordFilter(splitWords(BEGINNINGS));

const isTurkicSign = (code: number): boolean =>
  code === DOTTED_I || code === DOTLESS_I || smallOf(code) === G_BREVE || smallOf(code) === SCHWA;

/** The formatted name if no rule but the first capital can apply to it; otherwise undefined. */
export function formatPlain(text: string, {lexicon, spellings}: Knowledge): string | undefined {
  const {length} = text;
  const units = unitBuffer(length);
  const turkic = lexicon.language.dottedI === true;
  let firstShape = -1;
  for (let at = 0; at <= length; at++) {
    let letters = 0;
    let typed = 0;
    let hash = 0;
    let seen = 0;
    for (; at < length; at++, letters++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) break;
      const kind = kindOf(code);
      if (code >= END_OF_CYRILLIC || (kind !== SMALL && kind !== CAPITAL)) return undefined;
      if (code > 0xff && !turkic && isTurkicSign(code)) return undefined;
      const base = baseOf(code);
      hash = nextHash(hash, base);
      seen |= bitOf(base);
      if (kind === CAPITAL) typed |= capitalAt(letters);
      if (letters < 4 && beginnings.mayHave(hash)) return undefined;
      if (letters === 0) units[at] = turkic && code === SMALL_I ? DOTTED_I : capitalOf(code);
      else if (kind === SMALL) units[at] = code;
      else if (base === SIGMA) return undefined;
      else units[at] = turkic && code === I ? DOTLESS_I : smallOf(code);
    }
    if (letters < 3 || !(seen & VOWELS) || !(seen & ~NUMERALS)) return undefined;
    if (lexicon.filter.mayHave(hash) || spellings.filter?.mayHave(hash)) return undefined;
    // Words that are all typed alike say nothing about what the typist meant.
    const shape =
      typed === LOWER || typed === TITLE ? typed : typed === allCapitals(letters) ? 2 : -1;
    if (shape < 0 || (firstShape >= 0 && shape !== firstShape)) return undefined;
    firstShape = shape;
    if (at < length) units[at] = SPACE;
  }
  return firstShape === TITLE ? text : textOf(units);
}
