import type {NotAName} from '../../layout/cells/not-a-name.js';
import type {Section} from '../../layout/section.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';
import type {CellObstacle} from '../../workbook-problem.js';
import {type ColumnValues, type RowRange, valuesByText} from '../column-values.js';
import type {Edits, Reading, Table} from '../table.js';
import {withStaleFormulas} from './formulas/stale.js';
import {addressOf} from './sheets/address.js';
import {firstWhere} from './sheets/binary-search.js';
import {FORMULA, NONE, VALUE} from './sheets/cells.js';
import type {Change, Sheet, Value, Workbook} from './sheets/workbook.js';
import type {Archive} from './zip/archive.js';

const STEP_CELLS = 400;

/** A sheet, and which of the table's rows are its own. */
export interface Page {
  readonly sheet: Sheet;
  readonly top: number;
  readonly end: number;
}

function obstacleAt({cells}: Sheet, row: number, column: number): CellObstacle | null {
  const cell = cells.find(row, column);
  if (cells.isLabel(row, column)) return 'table-label';
  if (cells.arrays.find(cells.line(row), column)) return 'formula';
  if (cell === NONE) return cells.isCovered(row, column) ? 'merged' : null;
  return cells.kind(cell) === FORMULA ? 'formula' : null;
}

/** Some sheets of a workbook, one below the other. */
export class WorkbookTable implements Table {
  /** Other cells, formulas and ranges refer to rows by their numbers. */
  readonly canResize = false;
  readonly reading: Reading;
  readonly rowCount: number;
  /** The reader adds these, since it needs the rows to find them. */
  readonly sections: Section[] = [];
  readonly pages: readonly Page[];
  private recent: Page;
  private last = {row: -1, column: -1, text: ''};

  constructor(
    private readonly archive: Archive,
    private readonly workbook: Workbook,
    sheets: readonly Sheet[],
  ) {
    let end = 0;
    this.pages = sheets.map((sheet) => ({sheet, top: end, end: (end += sheet.cells.rowCount)}));
    this.recent = this.pages[0]!;
    this.rowCount = end;
    this.reading = {extension: workbook.extension, sheets: workbook.sheets.map(({name}) => name)};
  }

  line(row: number): number {
    const {sheet, top} = this.pageOf(row);
    return sheet.cells.line(row - top);
  }

  cellCount(row: number): number {
    const {sheet, top} = this.pageOf(row);
    return sheet.cells.width(row - top);
  }

  cell(row: number, column: number): string {
    const {sheet, top} = this.pageOf(row);
    const cell = sheet.cells.find(row - top, column);
    if (cell === NONE) return '';
    // A cell is read again to find its fault, and to see whether it changes.
    if (row !== this.last.row || column !== this.last.column)
      this.last = {row, column, text: sheet.text(cell)};
    return this.last.text;
  }

  exportCell(row: number, column: number): Value {
    const {sheet, top} = this.pageOf(row);
    const cell = sheet.cells.find(row - top, column);
    return (cell === NONE ? undefined : sheet.value(cell)) ?? {text: '', isText: true};
  }

  faultOf(row: number, column: number): NotAName | undefined {
    const {sheet, top} = this.pageOf(row);
    const cell = sheet.cells.find(row - top, column);
    if (cell === NONE) return undefined;
    if (sheet.cells.kind(cell) === FORMULA) return 'formula';
    if (sheet.cells.kind(cell) === VALUE) return 'number';
    if (sheet.cells.isLabel(row - top, column)) return 'placeholder';
    return this.cell(row, column).includes('\ufffd') ? 'undecodable' : undefined;
  }

  values(rows: RowRange, column: number): Steps<ColumnValues> {
    return valuesByText(this, rows, column);
  }

  address(row: number, column: number): string {
    return `${this.pageOf(row).sheet.name}!${addressOf(this.line(row), column)}`;
  }

  *write(edits: Edits): Steps<Uint8Array[]> {
    const {workbook, archive} = this;
    const edited = yield* within(0, 0.6, this.changesFrom(edits));
    if (edited.every(({length}) => length === 0)) return yield* archive.write(new Map());
    const changes = yield* within(0.6, 0.65, withStaleFormulas(workbook, edited));
    const parts = yield* within(0.65, 0.8, workbook.rewrite(changes));
    return yield* within(0.8, 1, archive.write(parts));
  }

  private pageOf(row: number): Page {
    if (row < this.recent.top || row >= this.recent.end)
      this.recent = this.pages[firstWhere(this.pages.length, (i) => row < this.pages[i]!.end)]!;
    return this.recent;
  }

  /** The changes of each of the workbook's sheets. */
  private *changesFrom(edits: Edits): Steps<Change[][]> {
    const changes = new Map(this.workbook.sheets.map((sheet) => [sheet, [] as Change[]]));
    let asked = 0;
    for (const [i, {start, end}] of this.sections.entries()) {
      const {columns} = edits.sections[i]!;
      for (let row = start; row < end && columns.length > 0; row++) {
        for (const column of columns) {
          const change = this.changeOf(row, column, edits.replacement(row, column));
          if (change) changes.get(this.pageOf(row).sheet)!.push(change);
          if (++asked % STEP_CELLS === 0) yield row / this.rowCount;
        }
      }
    }
    return [...changes.values()];
  }

  private changeOf(row: number, column: number, text: string | undefined): Change | undefined {
    if (text === undefined || text === this.cell(row, column)) return undefined;
    const {sheet, top} = this.pageOf(row);
    const obstacle = this.workbook.canHold(text) ? obstacleAt(sheet, row - top, column) : 'text';
    if (!obstacle) return {row: row - top, column, text};
    throw new ProblemError({code: 'fixed-cell', address: this.address(row, column), obstacle});
  }
}
