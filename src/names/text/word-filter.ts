import type {Word} from './words.js';

const SIZE = 0x8000;

/** The hash of a word, from 0, after one more letter as `baseOf` gives it. */
export const nextHash = (hash: number, base: number): number => (hash * 37 + base) & 0xffffff;

/** Rules out nearly every word that was not added, without the cost of making its key. */
export class WordFilter {
  private readonly slots = new Uint8Array(SIZE);

  constructor(words: readonly Word[] = []) {
    for (const word of words) this.add(word);
  }

  add(word: Word): void {
    this.slots[word.hash & (SIZE - 1)] = 1;
  }

  mayHave(hash: number): boolean {
    return this.slots[hash & (SIZE - 1)] === 1;
  }
}
