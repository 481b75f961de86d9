import type {Steps} from '../../../steps.js';
import {NumberList} from '../../number-list.js';
import {type Area, MAX_COLUMNS, MAX_LINES} from './address.js';
import {AreaSearch} from './area-search.js';
import {firstWhere} from './binary-search.js';

/** What a cell holds. A value is a number, a date, a truth value or an error. */
export const [TEXT, VALUE, FORMULA] = [0, 1, 2];
/** For a cell that the sheet lacks, or that is empty. */
export const NONE = -1;
const KIND_BITS = 2;
const STEP_CELLS = 5000;

/** Where a sheet's filled cells are, in eight bytes each. A row is one that has any. */
export class Cells {
  /** The merged cells. */
  readonly merged = new AreaSearch();
  /** Headers and totals that a table's definition repeats, and must agree with. */
  readonly labels = new AreaSearch();
  /** The formulas that fill several cells. Only the first says so; the others look like values. */
  readonly arrays = new AreaSearch<Area & {readonly formula: string}>();
  /** For each row: its line, its place in the part and its first cell. */
  private readonly rows = new NumberList();
  /** For each cell: its column and kind, and where its content is to be found. */
  private readonly cells = new NumberList();
  private lastLine = 0;
  private lastColumn = 0;
  hasFormulas = false;

  get rowCount(): number {
    return this.rows.length / 3;
  }

  /** Notes the next cell. False if it is out of order or beyond any sheet's edge. */
  add(line: number, rowStart: number, column: number, kind: number, place: number): boolean {
    const isInOrder = line === this.lastLine ? column > this.lastColumn : line > this.lastLine;
    if (!isInOrder || line < 1 || line > MAX_LINES || column >= MAX_COLUMNS) return false;
    if (line > this.lastLine) {
      this.rows.push(line);
      this.rows.push(rowStart);
      this.rows.push(this.cells.length / 2);
    }
    this.cells.push((column << KIND_BITS) | kind);
    this.cells.push(place);
    this.lastLine = line;
    this.lastColumn = column;
    this.hasFormulas ||= kind === FORMULA;
    return true;
  }

  /** Gives the cells that array formulas fill their true kind. Call it after the last `add`. */
  *markArrays(): Steps<void> {
    if (this.arrays.areas.length === 0) return;
    for (let row = 0, cell = 0; row < this.rowCount; row++) {
      for (const end = this.firstCell(row + 1); cell < end; cell++) {
        const column = this.column(cell);
        if (this.arrays.find(this.line(row), column))
          this.cells.set(2 * cell, (column << KIND_BITS) | FORMULA);
        if (cell % STEP_CELLS === 0) yield 1;
      }
    }
  }

  line(row: number): number {
    return this.rows.at(3 * row);
  }

  rowStart(row: number): number {
    return this.rows.at(3 * row + 1);
  }

  /** Cells are numbered through the sheet. The row after the last gives their number. */
  firstCell(row: number): number {
    return row < this.rowCount ? this.rows.at(3 * row + 2) : this.cells.length / 2;
  }

  width(row: number): number {
    return this.column(this.firstCell(row + 1) - 1) + 1;
  }

  find(row: number, column: number): number {
    let low = this.firstCell(row);
    let high = this.firstCell(row + 1) - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const found = this.column(middle);
      if (found === column) return middle;
      if (found < column) low = middle + 1;
      else high = middle - 1;
    }
    return NONE;
  }

  /** The first row that is on a line or below it. */
  rowFrom(line: number): number {
    return firstWhere(this.rowCount, (row) => this.line(row) >= line);
  }

  /** As `find`, for a line, which need not be a row. */
  findOnLine(line: number, column: number): number {
    const row = this.rowFrom(line);
    return row < this.rowCount && this.line(row) === line ? this.find(row, column) : NONE;
  }

  column(cell: number): number {
    return this.cells.at(2 * cell) >> KIND_BITS;
  }

  kind(cell: number): number {
    return this.cells.at(2 * cell) & ((1 << KIND_BITS) - 1);
  }

  place(cell: number): number {
    return this.cells.at(2 * cell + 1);
  }

  isLabel(row: number, column: number): boolean {
    return this.labels.find(this.line(row), column) !== undefined;
  }

  /** Whether a merged cell lies over it. */
  isCovered(row: number, column: number): boolean {
    const line = this.line(row);
    const area = this.merged.find(line, column);
    return area !== undefined && (line > area.top || column > area.left);
  }
}
