import {NO_SEPARATOR} from './cell-syntax.js';
import {CR, type Codec, LF, UTF8, shortText, skeleton, unitAt} from '../../encoding/codec.js';
import {NumberList} from '../number-list.js';
import {ProblemError} from '../../problem.js';
import {splitRows} from './split-rows.js';
import type {Steps} from '../../steps.js';

const MAX_ROW_BYTES = 4 << 20;
const STEP_UNITS = 1 << 15;

/** Where a file's rows and cells are, in four bytes a cell. Places count code units. */
export class Grid {
  /** The number of cells in the longest row. */
  width = 0;
  /** The number of whole code units. */
  readonly length: number;
  /** For each row, its start and then the end of each cell. */
  readonly #bounds = new NumberList();
  readonly #firstBound = new NumberList();
  readonly #lines = new NumberList();

  /** `bytes` come without their byte-order mark. */
  constructor(
    readonly bytes: Uint8Array,
    readonly codec: Codec,
    readonly separator: string,
  ) {
    this.length = Math.floor(bytes.length / codec.size);
  }

  get rowCount(): number {
    return this.#lines.length;
  }

  line(row: number): number {
    return this.#lines.at(row);
  }

  cellCount(row: number): number {
    const next = row + 1 < this.rowCount ? this.#firstBound.at(row + 1) : this.#bounds.length;
    return next - this.#firstBound.at(row) - 1;
  }

  start(row: number, column = 0): number {
    return this.#bounds.at(this.#firstBound.at(row) + column) + (column > 0 ? 1 : 0);
  }

  end(row: number, column = this.cellCount(row) - 1): number {
    return this.#bounds.at(this.#firstBound.at(row) + column + 1);
  }

  /** The line end after a row: none if the file stops there. */
  lineEnd(row: number): string {
    const end = this.end(row);
    if (end >= this.length) return '';
    if (unitAt(this.bytes, this.codec, end) === LF) return '\n';
    return unitAt(this.bytes, this.codec, end + 1) === LF ? '\r\n' : '\r';
  }

  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start * this.codec.size, end * this.codec.size);
  }

  /** A cell as the file has it, quotes and all; undefined if it is not valid in the encoding. */
  source(row: number, column: number): string | undefined {
    if (column >= this.cellCount(row)) return '';
    const start = this.start(row, column);
    const end = this.end(row, column);
    const {size, name} = this.codec;
    const short = size === 1 ? shortText(this.bytes, start, end, name === UTF8) : undefined;
    return short ?? this.codec.decode(this.slice(start, end));
  }

  /** Finds the rows. */
  *scan(): Steps<this> {
    let [at, line, reach] = [0, 1, STEP_UNITS];
    const addRow = (bounds: readonly number[], linesAbove: number): void => {
      this.#firstBound.push(this.#bounds.length);
      this.#lines.push(line + linesAbove);
      for (const bound of bounds) this.#bounds.push(at + bound);
      this.width = Math.max(this.width, bounds.length - 1);
    };
    while (at < this.length) {
      const isLast = at + reach >= this.length;
      const text = this.#wholeLines(at, at + reach);
      const isLongest = reach * this.codec.size >= MAX_ROW_BYTES;
      let split = splitRows(text, this.separator, addRow);
      if (split.length === 0 && split.fault) {
        const isList = this.separator === NO_SEPARATOR;
        // In a plain list, a quote that opens no cell is just a character.
        if (isList) split = splitRows(text, NO_SEPARATOR, addRow, {quotes: false});
        else if (isLast || isLongest || split.fault === 'malformed')
          throw new ProblemError({code: 'unclosed-quote', line});
      }
      if (split.length === 0 && isLongest)
        throw new ProblemError({code: 'line-too-long', line, limit: MAX_ROW_BYTES});
      reach = split.length === 0 ? reach * 2 : STEP_UNITS;
      at += split.length;
      line += split.lines;
      yield Math.min(1, at / this.length);
    }
    return this;
  }

  /** The skeleton from `start` to the last line end before `limit`; the file's end is one. */
  #wholeLines(start: number, limit: number): string {
    if (limit >= this.length) {
      const rest = skeleton(this.slice(start, this.length), this.codec);
      return rest.endsWith('\n') ? rest : `${rest}\n`;
    }
    const unit = (index: number): number => unitAt(this.bytes, this.codec, index);
    let end = unit(limit) === LF ? limit + 1 : limit;
    while (end > start && unit(end - 1) !== LF && unit(end - 1) !== CR) end--;
    return skeleton(this.slice(start, end), this.codec);
  }
}
