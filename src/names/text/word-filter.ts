import {CASELESS, SEPARATOR, baseOf, baseOrKindOf, kindOf} from './characters.js';

// A word sets two bits, by its hash and by the same scrambled. Some thousands of words in these
// bytes let hardly any other pass.
const MOST_BYTES = 1 << 15;
const BYTES_FOR_A_LETTER = 2;
const END_LENGTH = 4;

/** The hash of a word, from 0, after one more letter as `baseOf` gives it. */
export const nextHash = (hash: number, base: number): number => (hash * 37 + base) & 0xffffff;

/** The hash of the last few letters before `end`, which `kindOf` has seen. */
export function hashOfEnd(text: string, end: number): number {
  let hash = 1;
  for (let at = Math.max(end - END_LENGTH, 0); at < end; at++)
    hash = nextHash(hash, baseOf(text.charCodeAt(at)));
  return hash;
}

const scrambled = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 8;

/** Rules out nearly every word that was not added, without the cost of making its key. */
export class WordFilter {
  private readonly bytes: Uint8Array;
  private readonly lastByte: number;

  /** Starts with every word of a text. It is sized for those, as a small filter stays in the processor's cache. */
  constructor(text = '') {
    const wanted = text === '' ? MOST_BYTES : BYTES_FOR_A_LETTER * text.length;
    this.bytes = new Uint8Array(Math.min(MOST_BYTES, 2 ** Math.ceil(Math.log2(wanted))));
    this.lastByte = this.bytes.length - 1;
    let hash = 0;
    for (let at = 0; at <= text.length; at++) {
      const code = text.charCodeAt(at) || 0;
      const kind = kindOf(code);
      if (kind === SEPARATOR && hash !== 0) this.add(hash);
      if (kind !== CASELESS) hash = kind === SEPARATOR ? 0 : nextHash(hash, baseOf(code));
    }
  }

  add(hash: number): void {
    const second = scrambled(hash);
    this.bytes[(hash >> 3) & this.lastByte]! |= 1 << (hash & 7);
    this.bytes[(second >> 3) & this.lastByte]! |= 1 << (second & 7);
  }

  mayHave(hash: number): boolean {
    const {bytes} = this;
    if ((bytes[(hash >> 3) & this.lastByte]! & (1 << (hash & 7))) === 0) return false;
    const second = scrambled(hash);
    return (bytes[(second >> 3) & this.lastByte]! & (1 << (second & 7))) !== 0;
  }

  /** Whether any word of a text may begin with one that was added, of three letters or more. */
  mayBeginAnyOf(text: string): boolean {
    let hash = 0;
    for (let at = 0, letters = 0; at < text.length; at++) {
      const base = baseOrKindOf(text.charCodeAt(at));
      if (base === -SEPARATOR) hash = letters = 0;
      if (base < 0) continue;
      hash = nextHash(hash, base);
      if (++letters > 2 && this.mayHave(hash)) return true;
    }
    return false;
  }

  /** Whether any word of a text may have been added, whole or by its `hashOfEnd`. */
  mayHaveAnyOf(text: string): boolean {
    let hash = 0;
    for (let at = 0; at <= text.length; at++) {
      const base = at < text.length ? baseOrKindOf(text.charCodeAt(at)) : -SEPARATOR;
      if (base > 0) hash = nextHash(hash, base);
      else if (base === -CASELESS) continue;
      else if (hash !== 0 && (this.mayHave(hash) || this.mayHave(hashOfEnd(text, at)))) return true;
      else hash = 0;
    }
    return false;
  }
}
