import {hasCapitalAt} from './casing.js';
import {
  CAPITAL,
  CASELESS,
  DOTLESS_I,
  DOTTED_I,
  I,
  SMALL_I,
  capitalOf,
  kindOf,
  smallOf,
} from './characters.js';
import {textOf, unitBuffer} from './code-units.js';
import type {Word} from './words.js';

const [SIGMA, FINAL_SIGMA] = [0x3a3, 0x3c2];

/** With a mark after it, an i is half of another letter, such as î. */
const isAccent = (unit: number | undefined): boolean =>
  unit !== undefined && unit >= 0x300 && unit < 0x370;

/** Recases a word in place, one character for one. */
function writeWord(text: string, word: Word, units: number[], offset: number): void {
  const {casing, turkic, letters} = word;
  const end = word.end - offset;
  for (let at = word.start - offset, letter = 0; at < end; at++) {
    let code = text.charCodeAt(at);
    if (code >= 0xd800) code = text.codePointAt(at)!;
    if (code > 0xffff) at++;
    const kind = kindOf(code);
    if (kind === CASELESS) continue;
    const paired = turkic && (code === I || code === SMALL_I) && !isAccent(units[at + 1]);
    if (hasCapitalAt(casing, letter++)) code = paired && code !== I ? DOTTED_I : capitalOf(code);
    else if (kind !== CAPITAL) continue;
    else if (code === SIGMA && letter === letters && letter > 1) code = FINAL_SIGMA;
    else code = paired ? DOTLESS_I : smallOf(code);
    // The two cases of an astral letter differ only in their second unit.
    units[at] = code > 0xffff ? 0xdc00 | (code & 0x3ff) : code;
  }
}

function unitsOf(text: string): number[] {
  const units = unitBuffer(text.length);
  for (let at = 0; at < text.length; at++) units[at] = text.charCodeAt(at);
  return units;
}

function write(text: string, words: readonly Word[], offset: number): string {
  let units: number[] | undefined;
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    if (word.casing !== word.typed && word.letters > 0)
      writeWord(text, word, (units ??= unitsOf(text)), offset);
  }
  return units ? textOf(units) : text;
}

/** The text that `words` were split from, with each word in its chosen casing. */
export const writeWords = (text: string, words: readonly Word[]): string => write(text, words, 0);

/** As `writeWords`, but only from the first of some of the words to the last. */
export function writeSpan(text: string, words: readonly Word[]): string {
  const {start} = words[0]!;
  return write(text.slice(start, words.at(-1)!.end), words, start);
}
