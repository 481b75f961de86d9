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

/** Where a file's rows and cells are, in sixteen bytes a row. Places count code units. */
export class Grid implements TextRows {
  rowCount = 0;
  /** The row at which scanning stopped, because its quotes make no sense. */
  badQuotes: {readonly line: number; readonly isMalformed: boolean} | undefined;
  /** See `unitsOf`. */
  units: Uint8Array = new Uint8Array();
  private readonly starts = new NumberList();
  private readonly ends = new NumberList();
  private readonly counts = new NumberList();
  private readonly lines = new NumberList();
  private readonly separatorUnit: number;
  /** The cells of the row last asked about, as far as they have been found: where each ends. */
  private readonly cellEnds: number[] = [];
  private rowInHand = -1;
  private cellsFound = 0;
  private at = 0;
  private nextLine = 1;

  /** `bytes` come without their byte-order mark. */
  constructor(
    readonly bytes: Uint8Array,
    readonly codec: Codec,
    readonly separator: string,
  ) {
    this.separatorUnit = separator === NO_SEPARATOR ? -1 : separator.charCodeAt(0);
  }

  line(row: number): number {
    return this.lines.at(row);
  }

  cellCount(row: number): number {
    return this.counts.at(row);
  }

  start(row: number, column = 0): number {
    return column === 0 ? this.starts.at(row) : this.end(row, column - 1) + 1;
  }

  /** Of a cell that the row has, or of the whole row. */
  end(row: number, column = -1): number {
    if (column < 0) return this.ends.at(row);
    const {cellEnds} = this;
    if (row !== this.rowInHand) {
      this.rowInHand = row;
      this.cellsFound = 0;
    }
    for (let i = this.cellsFound; i <= column; i = ++this.cellsFound)
      cellEnds[i] = this.cellEnd(i === 0 ? this.starts.at(row) : cellEnds[i - 1]! + 1);
    return cellEnds[column]!;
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

  /** Of the cell that starts there. */
  cellEnd(start: number): number {
    const {units, separatorUnit} = this;
    if (units[start] !== QUOTE && units[start] !== SPACE)
      return bareCellEnd(units, start, separatorUnit);
    const end = cellEnd(units, start, separatorUnit);
    // In a plain list, a quote that opens no cell is just a character.
    return end < 0 && separatorUnit < 0 ? bareCellEnd(units, start, separatorUnit) : end;
  }

  private scanTo(limit: number): void {
    const {units} = this;
    while (this.at < limit) {
      const isEmpty = units[this.at] === LF || units[this.at] === CR;
      const end = isEmpty ? this.at : this.scanRow();
      if (end === OPEN || end === MALFORMED) {
        this.badQuotes = {line: this.nextLine, isMalformed: end === MALFORMED};
        return;
      }
      this.at = end + (units[end] === CR && units[end + 1] === LF ? 2 : 1);
      this.nextLine++;
    }
  }

  /** Notes the row that starts here, and gives its end or what is wrong with its quotes. */
  private scanRow(): number {
    const {units, at, separatorUnit} = this;
    const highest = Math.max(QUOTE, separatorUnit);
    let count = 1;
    for (let end = at; end < units.length; end++) {
      const unit = units[end]!;
      if (unit > highest) continue;
      if (unit === separatorUnit) count++;
      else if (unit === LF || unit === CR) return this.addRow(end, count);
      else if (unit === QUOTE) return this.scanRowWithQuotes();
    }
    return this.addRow(units.length, count);
  }

  private scanRowWithQuotes(): number {
    let end = this.at - 1;
    let count = 0;
    do {
      end = this.cellEnd(end + 1);
      if (end < 0) return end;
      count++;
    } while (this.units[end] === this.separatorUnit);
    this.addRow(end, count);
    this.nextLine += linesIn(this.units, this.at, end);
    return end;
  }

  private addRow(end: number, count: number): number {
    const {at, nextLine: line} = this;
    if ((end - at) * this.codec.size >= MAX_ROW_BYTES)
      throw new ProblemError({code: 'line-too-long', line, limit: MAX_ROW_BYTES});
    this.starts.push(at);
    this.ends.push(end);
    this.counts.push(count);
    this.lines.push(line);
    this.rowCount++;
    return end;
  }
}
