import {type Casing, LOWER, TITLE, allCapitals, capitalAt} from '../text/casing.js';
import {
  CAPITAL,
  CASELESS,
  DOTLESS_I,
  DOTTED_I,
  I,
  SEPARATOR,
  SMALL_I,
  baseOf,
  capitalOf,
  kindOf,
  smallOf,
} from '../text/characters.js';
import {textOf, unitBuffer} from '../text/code-units.js';
import {BEGINNINGS} from '../languages/prefix-words.js';
import type {Knowledge} from './recase.js';
import {WordFilter, nextHash} from '../text/word-filter.js';
import {splitWords} from '../text/words.js';

// Most names need only a capital at the start of each word. This file recognises those in one pass, making
// no objects, and leaves all others to the rules. A spec holds it to the rules' results.

const [SPACE, HYPHEN] = [0x20, 0x2d];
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

// Words that are all typed alike say nothing about what the typist meant.
const [ALL_LOWER, ALL_TITLE, ALL_UPPER] = [1, 2, 4];
const shapesOf = (typed: Casing, letters: number): number =>
  (typed === LOWER ? ALL_LOWER : 0) |
  (typed === TITLE ? ALL_TITLE : 0) |
  (typed === allCapitals(letters) ? ALL_UPPER : 0);

/** The formatted name if no rule but the first capital can apply to it; otherwise undefined. */
export function formatPlain(text: string, {lexicon, spellings}: Knowledge): string | undefined {
  const {length} = text;
  const units = unitBuffer(length);
  const turkic = lexicon.language.dottedI === true;
  let shapes = ALL_LOWER | ALL_TITLE | ALL_UPPER;
  let afterHyphenatedSyllable = false;
  for (let at = 0; at <= length; at++) {
    let code = 0;
    let letters = 0;
    let typed = 0;
    let hash = 0;
    let seen = 0;
    let previous = 0;
    let syllables = 0;
    for (; at < length; at++, letters++) {
      code = units[at] = text.charCodeAt(at);
      const kind = kindOf(code);
      if (kind === SEPARATOR) break;
      if (kind === CASELESS || code >= END_OF_CYRILLIC) return undefined;
      if (code > 0xff && !turkic && isTurkicSign(code)) return undefined;
      const base = baseOf(code);
      const bit = bitOf(base);
      if (bit & VOWELS && !(previous & VOWELS)) syllables++;
      seen |= previous = bit;
      hash = nextHash(hash, base);
      if (letters < 4 && beginnings.mayHave(hash)) return undefined;
      if (kind === CAPITAL) typed |= capitalAt(letters);
      if (letters === 0) units[at] = turkic && code === SMALL_I ? DOTTED_I : capitalOf(code);
      else if (kind !== CAPITAL) continue;
      else if (base === SIGMA) return undefined;
      else units[at] = turkic && code === I ? DOTLESS_I : smallOf(code);
    }
    if (lexicon.filter.mayHave(hash) || spellings.filter?.mayHave(hash)) return undefined;
    if (!(shapes &= shapesOf(typed, letters))) return undefined;
    if (afterHyphenatedSyllable && syllables < 2) return undefined;
    afterHyphenatedSyllable = code === HYPHEN && syllables < 2;
    if (letters === 1 && text.startsWith('. ', at)) units[++at] = SPACE;
    else if (letters < 3 || syllables === 0 || !(seen & ~NUMERALS)) return undefined;
    else if (at < length && code !== SPACE && (code !== HYPHEN || lexicon.language.vowelHyphen))
      return undefined;
  }
  return shapes & ALL_TITLE ? text : textOf(units);
}
