import type {Steps} from '../../../steps.js';
import {type Area, MAX_LINES, around} from '../sheets/address.js';
import {Cells, FORMULA, TEXT, VALUE} from '../sheets/cells.js';
import {type Formula, type Sheet, SheetSettings, type Value} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import type {Archive} from '../zip/archive.js';
import {VALUE_TYPE, isTextType, readShownText, readValue} from './cell-value.js';
import {COLUMNS_REPEATED, Columns} from './columns.js';
import {excelFormula} from './open-formula.js';
import {isParagraph} from './paragraphs.js';

export const ROWS_REPEATED = 'table:number-rows-repeated';
const MERGE = ['table:number-rows-spanned', 'table:number-columns-spanned'] as const;
const MATRIX = ['table:number-matrix-rows-spanned', 'table:number-matrix-columns-spanned'] as const;
const STEP_CELLS = 10_000;
/** What a filled cell counts for, when a row repeats cells that are themselves repeated. */
const MIN_CELL_BYTES = 50;

export const isCell = (cursor: Cursor): boolean =>
  cursor.is('table-cell') || cursor.is('covered-table-cell');

/** The area that starts at a cell which spans others, as a merged cell or a matrix does. */
function spanned(
  cursor: Cursor,
  names: typeof MERGE | typeof MATRIX,
  top: number,
  left: number,
): Area | undefined {
  const lines = cursor.count(names[0], 1);
  const columns = cursor.count(names[1], 1);
  if (lines * columns <= 1) return undefined;
  return {top, left, bottom: Math.min(top + lines - 1, MAX_LINES), right: left + columns - 1};
}

export class OdsSheet implements Sheet {
  readonly cells = new Cells();
  readonly settings = new SheetSettings();
  readonly columns: Columns;
  /** The area around the cells that each validation checks, by its name. */
  readonly validatedAreas = new Map<string, Area>();
  private readonly part: Part;
  /** The first line of the row being read, and how many lines it stands for. */
  private line = 1;
  private lineCount = 1;

  /** The cursor is on the sheet's start tag. */
  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    cursor: Cursor,
    private readonly archive: Archive,
    private readonly hasValidations: boolean,
  ) {
    this.part = cursor.part;
    this.columns = new Columns(cursor.part, cursor.start);
  }

  text(cell: number): string {
    const shown = readShownText(this.cursorAt(cell));
    if (shown !== '' || this.cells.kind(cell) === TEXT) return shown;
    const formula = this.cursorAt(cell).attribute('table:formula');
    return this.value(cell)?.text ?? (formula === undefined ? '' : `=${excelFormula(formula)}`);
  }

  value(cell: number): Value | undefined {
    return readValue(this.cursorAt(cell));
  }

  formula(cell: number, line: number): Formula {
    const own = this.cursorAt(cell).attribute('table:formula');
    if (own !== undefined) return {text: excelFormula(own)};
    return {text: this.cells.arrays.find(line, this.cells.column(cell))?.formula ?? ''};
  }

  /** Notes the row at the cursor. Gives the steps that are left if it is filled and repeated. */
  scanRow(cursor: Cursor): Steps<void> | undefined {
    const {start, level} = cursor;
    const {cells} = this;
    const repeats = (this.lineCount = cursor.count(ROWS_REPEATED, 1));
    const row = cells.rowCount;
    if (repeats === 0) throw this.part.damaged();
    for (let column = 0; cursor.nextChild(level);)
      if (isCell(cursor)) column += this.scanCell(cursor, start, column);
    this.line += repeats;
    if (repeats === 1 || cells.rowCount === row) return undefined;
    return this.repeat(row, repeats - 1, cursor.end - start);
  }

  private cursorAt(cell: number): Cursor {
    return new Cursor(this.part, this.cells.place(cell));
  }

  /** Gives the number of columns that the cell stands for. */
  private scanCell(cursor: Cursor, rowStart: number, column: number): number {
    const {start, level} = cursor;
    const {line, cells} = this;
    const repeats = cursor.count(COLUMNS_REPEATED, 1);
    const type = cursor.attribute(VALUE_TYPE) ?? 'void';
    const formula = cursor.attribute('table:formula');
    if (this.hasValidations) this.noteValidation(cursor, column, repeats);
    const merged = spanned(cursor, MERGE, line, column);
    if (merged) cells.merged.add(merged);
    const matrix = formula !== undefined && spanned(cursor, MATRIX, line, column);
    if (matrix) cells.arrays.add({...matrix, formula: excelFormula(formula)});
    let isFilled = type !== 'void' || formula !== undefined;
    while (cursor.nextChild(level)) isFilled ||= isParagraph(cursor) && !cursor.isClosing;
    if (!isFilled) return repeats;
    if (repeats > 1) this.archive.countUnpacked((repeats - 1) * (cursor.end - start));
    const kind = formula !== undefined ? FORMULA : isTextType(type) ? TEXT : VALUE;
    for (let at = column; at < column + repeats; at++)
      if (!cells.add(line, rowStart, at, kind, start)) throw this.part.damaged();
    return repeats;
  }

  private noteValidation(cursor: Cursor, left: number, repeats: number): void {
    const name = cursor.attribute('table:content-validation-name');
    if (name === undefined) return;
    const area = {
      top: this.line,
      bottom: this.line + this.lineCount - 1,
      left,
      right: left + repeats - 1,
    };
    this.validatedAreas.set(name, around(area, this.validatedAreas.get(name) ?? area));
  }

  /** Filled rows count as unpacked as often as they are repeated. Empty ones cost nothing. */
  private *repeat(row: number, times: number, byteCount: number): Steps<void> {
    const {cells} = this;
    const [first, end, rowStart] = [
      cells.firstCell(row),
      cells.firstCell(row + 1),
      cells.rowStart(row),
    ];
    this.archive.countUnpacked(times * Math.max(byteCount, (end - first) * MIN_CELL_BYTES));
    let added = 0;
    for (let line = cells.line(row) + 1; line <= cells.line(row) + times; line++) {
      for (let cell = first; cell < end; cell++) {
        if (!cells.add(line, rowStart, cells.column(cell), cells.kind(cell), cells.place(cell)))
          throw this.part.damaged();
        if (++added % STEP_CELLS === 0) yield rowStart / this.part.bytes.length;
      }
    }
  }
}
