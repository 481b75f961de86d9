import {BEGINNINGS} from '../languages/prefix-words.js';
import {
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
const LONGEST_BEGINNING = 4;

const beginnings = new WordFilter(BEGINNINGS);

// The short cut's classes of characters. Each character is classified once and then looked up.
const ENDS_WORD = 1;
const NEEDS_RULES = 2;
const TURKIC_SIGN = 3;
const VOWEL = 4;
const CONSONANT = 5;
// Its sort, its small letter and its base, as one number: a look-up costs more than a shift.
const known = new Int32Array(END_OF_CYRILLIC);

function learn(code: number): number {
  const sort = learnSort(code);
  return (known[code] = sort | (smallOf(code) << 3) | (baseOf(code) << 17));
}

function learnSort(code: number): number {
  const kind = kindOf(code);
  if (kind === SEPARATOR) return ENDS_WORD;
  const character = String.fromCharCode(code);
  if (kind === CASELESS || character === 'Σ') return NEEDS_RULES;
  if ('İıĞğƏə'.includes(character)) return TURKIC_SIGN;
  // No rule counts the syllables of other alphabets, so any of their letters will do.
  return /[b-df-hj-np-tv-xz]/.test(String.fromCharCode(baseOf(code))) ? CONSONANT : VOWEL;
}

/** What the short cut knows of a word. One instance is reused for every word. */
export class ShortCutWord {
  end = 0;
  letters = 0;
  syllables = 0;
  hash = 0;
  capitals = 0;

  /**
   * Reads the word at `start`, and writes it to `units` with a first capital. False if it has a
   * letter or a beginning that only the rules can case.
   */
  read(text: string, start: number, units: number[], turkic: boolean): boolean {
    let letters = 0;
    let syllables = 0;
    let hash = 0;
    let capitals = 0;
    let previous = CONSONANT;
    for (let at = start; at < text.length; at++, letters++) {
      let code = text.charCodeAt(at);
      if (code >= END_OF_CYRILLIC) return false;
      const facts = known[code] || learn(code);
      const sort = facts & 7;
      if (sort === ENDS_WORD) break;
      if (sort === NEEDS_RULES || (sort === TURKIC_SIGN && !turkic)) return false;

      if (sort !== CONSONANT && previous === CONSONANT) syllables++;
      previous = sort;
      hash = nextHash(hash, facts >> 17);
      if (letters > 0 && letters < LONGEST_BEGINNING && beginnings.mayHave(hash)) return false;

      const small = (facts >> 3) & 0x3fff;
      if (small !== code) capitals++;
      if (letters === 0) code = turkic && code === SMALL_I ? DOTTED_I : capitalOf(code);
      else code = turkic && code === I ? DOTLESS_I : small;
      units[at] = code;
    }
    this.end = start + letters;
    this.letters = letters;
    this.syllables = syllables;
    this.hash = hash;
    this.capitals = capitals;
    return true;
  }
}
