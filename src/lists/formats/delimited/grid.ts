import {CR, type Codec, LF, UTF8, lossyText, shortText} from '../../encoding/codec.js';
import type {TextRows} from '../../layout/section.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import {NO_SEPARATOR} from '../table.js';
import {MALFORMED, OPEN, QUOTE, SPACE, bareCellEnd, cellEnd, linesIn} from './cell-end.js';
import {parseCell} from './cell-syntax.js';
import {NumberList} from '../number-list.js';
import {unitsOf} from '../units.js';

const MAX_ROW_BYTES = 4 << 20;
const STEP_UNITS = 1 << 15;

/** Where a file's rows and cells are, in four bytes a cell. Places count code units. */
export class Grid implements TextRows {
  rowCount = 0;
  /** The row at which scanning stopped, because its quotes make no sense. */
  badQuotes: {readonly line: number; readonly isMalformed: boolean} | undefined;
  /** See `unitsOf`. */
  units: Uint8Array = new Uint8Array();
  /** For each row, its start and then the end of each cell. */
  private readonly bounds = new NumberList();
  /** Where each row's bounds start, and where the next row's would. */
  private readonly firstBound = new NumberList();
  private readonly lines = new NumberList();
  private at = 0;
  private nextLine = 1;

  /** `bytes` come without their byte-order mark. */
  constructor(
    readonly bytes: Uint8Array,
    readonly codec: Codec,
    readonly separator: string,
  ) {
    this.firstBound.push(0);
  }

  line(row: number): number {
    return this.lines.at(row);
  }

  cellCount(row: number): number {
    return this.firstBound.at(row + 1) - this.firstBound.at(row) - 1;
  }

  start(row: number, column = 0): number {
    return this.bounds.at(this.firstBound.at(row) + column) + (column > 0 ? 1 : 0);
  }

  end(row: number, column = this.cellCount(row) - 1): number {
    return this.bounds.at(this.firstBound.at(row) + column + 1);
  }

  /** The line end after a row: none if the file stops there. */
  lineEnd(row: number): string {
    const end = this.end(row);
    if (end >= this.units.length) return '';
    if (this.units[end] === LF) return '\n';
    return this.units[end + 1] === LF ? '\r\n' : '\r';
  }

  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start * this.codec.size, end * this.codec.size);
  }

  /** A cell as the file has it, quotes and all; U+FFFD stands for what does not decode. */
  source(row: number, column: number): string {
    if (column >= this.cellCount(row)) return '';
    const start = this.start(row, column);
    const end = this.end(row, column);
    const {size, name} = this.codec;
    const short = size === 1 ? shortText(this.bytes, start, end, name === UTF8) : undefined;
    return short ?? lossyText(this.slice(start, end), this.codec);
  }

  cell(row: number, column: number): string {
    return parseCell(this.source(row, column)).text;
  }

  /** A blank row has little more than its separators and quotes. */
  mayBeBlank(row: number): boolean {
    return this.end(row) - this.start(row) <= 4 * this.cellCount(row);
  }

  /** Finds the rows. Empty lines are not rows. */
  *scan(): Steps<this> {
    this.units = yield* within(0, 0, unitsOf(this.bytes, this.codec, this.separator));
    while (this.at < this.units.length && !this.badQuotes) {
      this.scanTo(Math.min(this.at + STEP_UNITS, this.units.length));
      yield Math.min(1, this.at / this.units.length);
    }
    return this;
  }

  private scanTo(limit: number): void {
    const {units} = this;
    const separator = this.separator === NO_SEPARATOR ? -1 : this.separator.charCodeAt(0);
    while (this.at < limit) {
      const isEmpty = units[this.at] === LF || units[this.at] === CR;
      const end = isEmpty ? this.at : this.scanRow(separator);
      if (end === OPEN || end === MALFORMED) {
        this.badQuotes = {line: this.nextLine, isMalformed: end === MALFORMED};
        return;
      }
      this.at = end + (units[end] === CR && units[end + 1] === LF ? 2 : 1);
      this.nextLine++;
    }
  }

  /** Notes the row that starts here, and gives its end or what is wrong with its quotes. */
  private scanRow(separator: number): number {
    const {units, bounds, nextLine: line} = this;
    let end = this.at - 1;
    let linesWithin = 0;
    bounds.push(this.at);
    do {
      const start = end + 1;
      const mayBeQuoted = units[start] === QUOTE || units[start] === SPACE;
      end = mayBeQuoted ? cellEnd(units, start, separator) : bareCellEnd(units, start, separator);
      if (end < 0 && separator >= 0) return end;
      // In a plain list, a quote that opens no cell is just a character.
      if (end < 0) end = bareCellEnd(units, start, separator);
      if (mayBeQuoted) linesWithin += linesIn(units, start, end);
      if ((end - this.at) * this.codec.size >= MAX_ROW_BYTES)
        throw new ProblemError({code: 'line-too-long', line, limit: MAX_ROW_BYTES});
      bounds.push(end);
    } while (units[end] === separator);
    this.firstBound.push(bounds.length);
    this.lines.push(line);
    this.rowCount++;
    this.nextLine += linesWithin;
    return end;
  }
}
