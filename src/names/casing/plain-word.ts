import {BEGINNINGS} from '../languages/prefix-words.js';
import {type Casing, LOWER, withCapitalAt} from '../text/casing.js';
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
import {WordFilter, nextHash} from '../text/word-filter.js';

// Below this, letters are in NFC however they are cased.
const END_OF_CYRILLIC = 0x530;
const [G_BREVE, SCHWA, SIGMA] = [0x11f, 0x259, 0x3c3];
const [A, Z] = [0x61, 0x7a];
const LONGEST_BEGINNING = 4;

const beginnings = new WordFilter(BEGINNINGS);

/** A test for whether a letter, as `baseOf` gives it, is one of these from a to z. */
function oneOf(letters: string): (base: number) => boolean {
  const bits = [...letters].reduce((all, letter) => all | (1 << (letter.charCodeAt(0) - A)), 0);
  return (base) => base <= Z && (bits & (1 << (base - A))) !== 0;
}
const isLatinVowel = oneOf('aeiouy');
const isNumeralLetter = oneOf('ivx');
/** No rule counts the syllables of other alphabets, so any of their letters will do. */
const isVowel = (base: number): boolean => base > Z || isLatinVowel(base);

const isTurkicSign = (code: number): boolean =>
  code > 0xff &&
  (code === DOTTED_I || code === DOTLESS_I || smallOf(code) === G_BREVE || smallOf(code) === SCHWA);

/** What the short cut knows of a word. One of these is read into again and again. */
export class PlainWord {
  end = 0;
  letters = 0;
  syllables = 0;
  hash = 0;
  typed: Casing = LOWER;
  couldBeNumeral = false;

  /**
   * Reads the word at `start`, and writes it to `units` with a first capital. False if it has a
   * letter or a beginning that only the rules can case.
   */
  read(text: string, start: number, units: number[], turkic: boolean): boolean {
    let letters = 0;
    let syllables = 0;
    let hash = 0;
    let typed = LOWER;
    let couldBeNumeral = true;
    let afterVowel = false;
    for (let at = start; at < text.length; at++, letters++) {
      const code = (units[at] = text.charCodeAt(at));
      const kind = kindOf(code);
      if (kind === SEPARATOR) break;
      if (kind === CASELESS || code >= END_OF_CYRILLIC) return false;
      if (!turkic && isTurkicSign(code)) return false;

      const base = baseOf(code);
      const vowel = isVowel(base);
      if (vowel && !afterVowel) syllables++;
      afterVowel = vowel;
      couldBeNumeral &&= isNumeralLetter(base);
      hash = nextHash(hash, base);
      if (letters < LONGEST_BEGINNING && beginnings.mayHave(hash)) return false;

      if (kind === CAPITAL) typed = withCapitalAt(typed, letters);
      if (letters === 0) units[at] = turkic && code === SMALL_I ? DOTTED_I : capitalOf(code);
      else if (kind !== CAPITAL) continue;
      else if (base === SIGMA) return false;
      else units[at] = turkic && code === I ? DOTLESS_I : smallOf(code);
    }
    this.end = start + letters;
    this.letters = letters;
    this.syllables = syllables;
    this.hash = hash;
    this.typed = typed;
    this.couldBeNumeral = couldBeNumeral;
    return true;
  }
}
