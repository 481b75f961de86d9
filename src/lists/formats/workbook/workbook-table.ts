import type {NotAName} from '../../layout/cells/not-a-name.js';
import type {Section} from '../../layout/section.js';
import {type Steps, within} from '../../steps.js';
import {type ColumnValues, type RowRange, valuesByText} from '../column-values.js';
import type {Edits, Reading, Table} from '../table.js';
import type {Formulas} from './formulas/formulas.js';
import {collectEdits} from './saving/collect-edits.js';
import {editedParts} from './saving/save-workbook.js';
import {addressOf} from './sheets/address.js';
import {firstWhere} from './sheets/binary-search.js';
import {FORMULA, NONE, VALUE} from './sheets/cells.js';
import type {Page, Sheet, Value} from './sheets/workbook.js';
import type {Archive} from './zip/archive.js';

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
    private readonly formulas: Formulas,
    sheets: readonly Sheet[],
  ) {
    const {workbook} = formulas;
    const indexes = new Map(workbook.sheets.map((sheet, i) => [sheet, i]));
    let end = 0;
    this.pages = sheets.map((sheet) => {
      return {sheet, index: indexes.get(sheet)!, top: end, end: (end += sheet.cells.rowCount)};
    });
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

  keepsSpaces(row: number, column: number): boolean {
    return this.formulas.isRead({sheet: this.pageOf(row).index, line: this.line(row), column});
  }

  values(rows: RowRange, column: number): Steps<ColumnValues> {
    return valuesByText(this, rows, column);
  }

  address(row: number, column: number): string {
    return `${this.pageOf(row).sheet.name}!${addressOf(this.line(row), column)}`;
  }

  *write(edits: Edits): Steps<Uint8Array[]> {
    const {formulas, archive} = this;
    const edited = yield* within(0, 0.5, collectEdits(this, formulas.workbook, edits));
    const parts = yield* within(
      0.5,
      0.8,
      editedParts(formulas, edited, (note) => edits.onNote?.(note)),
    );
    return yield* within(0.8, 1, archive.write(parts));
  }

  pageOf(row: number): Page {
    if (row < this.recent.top || row >= this.recent.end)
      this.recent = this.pages[firstWhere(this.pages.length, (i) => row < this.pages[i]!.end)]!;
    return this.recent;
  }
}
