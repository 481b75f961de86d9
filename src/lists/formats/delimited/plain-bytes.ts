import {UTF8} from '../../encoding/codec.js';
import {
  EMPTY,
  HAS_FIRST_CAPITALS,
  LACKS_FIRST_CAPITALS,
  OTHER,
  type PlainCells,
} from '../plain-cells.js';
import {QUOTE, SPACE} from './cell-end.js';
import type {Grid} from './grid.js';
import {type Letters, shortLetters} from './short-letters.js';

const [HYPHEN, DOT] = [0x2d, 0x2e];
const MAX_LENGTH = 64;

/** Reads and recases the plain cells of a file whose units are bytes. */
export class PlainBytes implements PlainCells {
  kinds = new Uint8Array();
  hashes = new Int32Array();
  /** Where the text of each cell starts and ends. */
  private bounds = new Int32Array();
  private first = 0;
  private columns: readonly number[] = [];
  private readonly letters: Letters;

  constructor(
    private readonly grid: Grid,
    private readonly isSpaced: boolean,
  ) {
    this.letters = shortLetters(grid.codec.name === UTF8);
  }

  /** A row with more cells than `width` has no plain one. */
  read(first: number, end: number, columns: readonly number[], width: number): this {
    const count = (end - first) * columns.length;
    if (this.kinds.length < count) {
      this.kinds = new Uint8Array(count);
      this.hashes = new Int32Array(2 * count);
      this.bounds = new Int32Array(2 * count);
    }
    [this.first, this.columns] = [first, columns];
    this.kinds.fill(OTHER);
    for (let row = first; row < end; row++) this.readRow(row, width);
    return this;
  }

  /**
   * Gives first capitals to a plain cell of those last read, by its place among their columns. That is
   * done in `copy`, which holds the file's bytes from `offset` on.
   */
  capitalise(row: number, place: number, copy: Uint8Array, offset: number): void {
    const cell = (row - this.first) * this.columns.length + place;
    const end = this.bounds[2 * cell + 1]! - offset;
    const {small, capital} = this.letters;
    for (let at = this.bounds[2 * cell]! - offset, isFirst = true; at < end; at++) {
      const byte = copy[at]!;
      const cases = isFirst ? capital : small;
      isFirst = byte <= DOT;
      if (byte >= 0x80) {
        const code = cases[((byte & 0x1f) << 6) | (copy[at + 1]! & 0x3f)]!;
        copy[at++] = 0xc0 | (code >> 6);
        copy[at] = 0x80 | (code & 0x3f);
      } else if (!isFirst) copy[at] = cases[byte]!;
    }
  }

  private readRow(row: number, width: number): void {
    const {grid, columns} = this;
    const {bytes} = grid;
    const count = grid.cellCount(row);
    if (count > width) return;
    const firstCell = (row - this.first) * columns.length;
    let start = grid.start(row);
    for (let column = 0, place = 0; place < columns.length && column < count; column++) {
      const end = grid.cellEnd(start);
      if (column === columns[place]) {
        if (this.isSpaced && column > 0 && start < end && bytes[start] === SPACE) start++;
        const quote = end - start > 1 && bytes[start] === QUOTE && bytes[end - 1] === QUOTE ? 1 : 0;
        const cell = firstCell + place++;
        this.kinds[cell] = this.readText(start + quote, end - quote, cell);
      }
      start = end + 1;
    }
  }

  private readText(start: number, end: number, cell: number): number {
    if (start === end) return EMPTY;
    if (end - start > MAX_LENGTH) return OTHER;
    const {bytes} = this.grid;
    const smalls = this.letters.small;
    let hash = 1;
    let check = 0;
    let letters = 0;
    let capitals = 0;
    let isTitle = true;
    let isFirst = true;
    for (let at = start; at < end; at++) {
      let code = bytes[at]!;
      if (code >= 0x80) {
        if (code < 0xc2 || code >= 0xe0 || bytes[++at]! >> 6 !== 2) return OTHER;
        code = ((code & 0x1f) << 6) | (bytes[at]! & 0x3f);
      }
      let small = smalls[code]!;
      if (small !== 0) {
        letters++;
        if (code !== small) capitals++;
        if ((code !== small) !== isFirst) isTitle = false;
        isFirst = false;
      } else if (isFirst) return OTHER;
      else if (code === SPACE || code === HYPHEN) isFirst = true;
      else if (code !== DOT || bytes[at + 1] !== SPACE) return OTHER;
      small ||= code;
      hash = Math.imul(hash ^ small, 0x01000193);
      check = Math.imul(((check << 7) | (check >>> 25)) + small, 0x9e3779b1);
    }
    if (isFirst || !(isTitle || capitals === 0 || capitals === letters)) return OTHER;
    this.hashes[2 * cell] = hash;
    this.hashes[2 * cell + 1] = check;
    this.bounds[2 * cell] = start;
    this.bounds[2 * cell + 1] = end;
    return isTitle ? HAS_FIRST_CAPITALS : LACKS_FIRST_CAPITALS;
  }
}
