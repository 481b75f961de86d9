import {UTF8} from '../../encoding/codec.js';
import type {Routine} from '../table.js';
import type {Grid} from './grid.js';
import {type Letters, shortLetters} from './short-letters.js';

const [SPACE, HYPHEN] = [0x20, 0x2d];
const MAX_LENGTH = 64;
/** Two numbers each, so two megabytes: enough for the names of a country, and small enough to be quick. */
const SLOTS = 1 << 18;
const PROBES = 4;

const [UNUSUAL, AS_IT_IS, TO_RECASE] = [0, 1, 2];

/** Recases routine rows in a copy of their bytes, without making a string of any cell. See `Routine`. */
export class RoutineRows {
  /**
   * The answers so far, by two hashes of a word in small letters; the second's last bit is the answer.
   * With 62 bits to match, no file that we read has words enough to bring two together.
   */
  private readonly answers = new Int32Array(2 * SLOTS);
  private readonly toRecase: number[] = [];
  private readonly letters: Letters;

  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly number[],
    private readonly routine: Routine,
    /** The number of cells that a row must have. */
    private readonly width: number | undefined,
  ) {
    this.letters = shortLetters(grid.codec.name === UTF8);
  }

  /** Whether it has dealt with the row in `copy`, which holds the file's bytes from `offset` on. */
  recase(row: number, copy: Uint8Array, offset: number): boolean {
    const {grid, columns, toRecase, routine} = this;
    const count = grid.cellCount(row);
    if (count > (this.width ?? count) || count <= columns[columns.length - 1]!) return false;
    const seed = routine.dependsOn === undefined ? 0 : this.hashOf(row, routine.dependsOn);
    let filled = 0;
    let changed = 0;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      const start = grid.start(row, column);
      const end = grid.end(row, column);
      if (start === end) continue;
      const verdict = this.judge(row, column, start, end, seed + column);
      if (verdict === UNUSUAL) return false;
      filled++;
      if (verdict === TO_RECASE) toRecase[changed++] = column;
    }
    for (let i = 0; i < changed; i++)
      this.capitalise(
        copy,
        grid.start(row, toRecase[i]) - offset,
        grid.end(row, toRecase[i]) - offset,
      );
    routine.count(filled, changed);
    return true;
  }

  private capitalise(bytes: Uint8Array, start: number, end: number): void {
    const {small, capital} = this.letters;
    for (let at = start, isFirst = true; at < end; at++) {
      const byte = bytes[at]!;
      const cases = isFirst ? capital : small;
      isFirst = byte <= HYPHEN;
      if (byte >= 0x80) {
        const code = cases[((byte & 0x1f) << 6) | (bytes[at + 1]! & 0x3f)]!;
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at] = 0x80 | (code & 0x3f);
      } else if (!isFirst) bytes[at] = cases[byte]!;
    }
  }

  private hashOf(row: number, column: number): number {
    const {grid} = this;
    if (column >= grid.cellCount(row)) return 0;
    let hash = 1;
    for (let at = grid.start(row, column), end = grid.end(row, column); at < end; at++)
      hash = Math.imul(hash ^ grid.bytes[at]!, 0x01000193);
    return hash;
  }

  private judge(row: number, column: number, start: number, end: number, seed: number): number {
    const {bytes} = this.grid;
    const smalls = this.letters.small;
    if (end - start > MAX_LENGTH) return UNUSUAL;
    let first = Math.imul(seed + 1, 0x85ebca6b);
    let second = seed | 0;
    let letters = 0;
    let capitals = 0;
    let isTitle = true;
    let isFirst = true;
    for (let at = start; at < end; at++) {
      let code = bytes[at]!;
      if (code >= 0x80) {
        if (code < 0xc2 || code >= 0xe0 || bytes[++at]! >> 6 !== 2) return UNUSUAL;
        code = ((code & 0x1f) << 6) | (bytes[at]! & 0x3f);
      }
      const small = smalls[code]! || code;
      if (smalls[code] !== 0) {
        letters++;
        if (code !== small) capitals++;
        if ((code !== small) !== isFirst) isTitle = false;
        isFirst = false;
      } else if ((code === SPACE || code === HYPHEN) && !isFirst) isFirst = true;
      else return UNUSUAL;
      first = Math.imul(first ^ small, 0x01000193);
      second = Math.imul(((second << 7) | (second >>> 25)) + small, 0x9e3779b1);
    }
    if (isFirst || !(isTitle || capitals === 0 || capitals === letters)) return UNUSUAL;
    if (!this.holds(first ^ (first >>> 15), (second | 2) & ~1, row, column)) return UNUSUAL;
    return isTitle ? AS_IT_IS : TO_RECASE;
  }

  private holds(first: number, second: number, row: number, column: number): boolean {
    const {answers} = this;
    let slot = 0;
    // If the word is not among a few slots, it takes the last of them.
    for (let probe = 0; probe < PROBES; probe++) {
      slot = 2 * ((first + probe) & (SLOTS - 1));
      const answer = answers[slot + 1]!;
      if (answer === 0) break;
      if (answers[slot] === first && (answer & ~1) === second) return (answer & 1) === 1;
    }
    const holds = this.routine.holdsFor(this.grid.source(row, column).toUpperCase(), row, column);
    answers[slot] = first;
    answers[slot + 1] = second | (holds ? 1 : 0);
    return holds;
  }
}
