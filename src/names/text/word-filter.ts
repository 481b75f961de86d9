import {CASELESS, SEPARATOR, baseOf, kindOf} from './characters.js';

// Some thousands of words in a quarter of a million bits let one ordinary word in a hundred pass.
const BITS = 0x40000;

/** The hash of a word, from 0, after one more letter as `baseOf` gives it. */
export const nextHash = (hash: number, base: number): number => (hash * 37 + base) & 0xffffff;

/** Whether `test` holds for the hash of any word of a text. It makes no objects. */
function someHash(text: string, test: (hash: number) => boolean): boolean {
  let hash = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const kind = kindOf(code);
    if (kind === CASELESS) continue;
    if (kind !== SEPARATOR) hash = nextHash(hash, baseOf(code));
    else if (hash !== 0 && test(hash)) return true;
    else hash = 0;
  }
  return hash !== 0 && test(hash);
}

/** Rules out nearly every word that was not added, without the cost of making its key. */
export class WordFilter {
  private readonly bytes = new Uint8Array(BITS / 8);
  private readonly has = (hash: number): boolean => this.mayHave(hash);

  /** Starts with every word of a text. */
  constructor(text = '') {
    someHash(text, (hash) => (this.add(hash), false));
  }

  add(hash: number): void {
    this.bytes[(hash & (BITS - 1)) >> 3]! |= 1 << (hash & 7);
  }

  mayHave(hash: number): boolean {
    return (this.bytes[(hash & (BITS - 1)) >> 3]! & (1 << (hash & 7))) !== 0;
  }

  /** Whether any word of a text may begin with one that was added. */
  mayBeginAnyOf(text: string): boolean {
    let hash = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const kind = kindOf(code);
      if (kind === SEPARATOR) hash = 0;
      else if (kind !== CASELESS && this.mayHave((hash = nextHash(hash, baseOf(code)))))
        return true;
    }
    return false;
  }

  mayHaveAnyOf(text: string): boolean {
    return someHash(text, this.has);
  }
}
