import type {Steps} from '../../../steps.js';
import type {Area} from '../sheets/address.js';
import {ArrayFormulas} from '../sheets/array-formulas.js';
import {Cells, FORMULA, TEXT, VALUE} from '../sheets/cells.js';
import {textOf} from '../sheets/runs.js';
import type {Formula, Sheet} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import type {Archive} from '../zip/archive.js';
import {excelFormula} from './open-formula.js';
import {isParagraph, readParagraphs} from './paragraphs.js';

export const [ROWS_REPEATED, COLUMNS_REPEATED] = [
  'number-rows-repeated',
  'number-columns-repeated',
];
/** The attributes in which a cell's value may stand. */
export const VALUES = ['string-value', 'date-value', 'time-value', 'boolean-value', 'value'];
const MERGE = ['number-rows-spanned', 'number-columns-spanned'] as const;
const MATRIX = ['number-matrix-rows-spanned', 'number-matrix-columns-spanned'] as const;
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
  return {top, left, bottom: top + lines - 1, right: left + columns - 1};
}

export class OdsSheet implements Sheet {
  readonly cells = new Cells();
  private readonly matrices = new ArrayFormulas();
  private line = 1;

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    private readonly part: Part,
    private readonly archive: Archive,
  ) {}

  text(cell: number): string {
    const at = (): Cursor => new Cursor(this.part, this.cells.place(cell));
    const cursor = at();
    const text = cursor.attribute('string-value') || textOf(readParagraphs(cursor).runs);
    if (text !== '' || this.cells.kind(cell) === TEXT) return text;
    const tag = at();
    const [value] = VALUES.flatMap((name) => tag.attribute(name) ?? []);
    return value ?? `=${excelFormula(tag.attribute('formula') ?? '')}`;
  }

  formula(cell: number, line: number): Formula {
    const own = new Cursor(this.part, this.cells.place(cell)).attribute('formula');
    if (own !== undefined) return {text: excelFormula(own)};
    return this.matrices.at(line, this.cells.column(cell));
  }

  /** Notes the row at the cursor. Gives the steps that are left if it is filled and repeated. */
  scanRow(cursor: Cursor): Steps<void> | undefined {
    const {start, level} = cursor;
    const {cells} = this;
    const repeats = cursor.count(ROWS_REPEATED, 1);
    const row = cells.rowCount;
    if (repeats === 0) throw this.part.damaged();
    for (let column = 0; cursor.nextChild(level);)
      if (isCell(cursor)) column += this.scanCell(cursor, start, column);
    this.line += repeats;
    if (repeats === 1 || cells.rowCount === row) return undefined;
    return this.repeat(row, repeats - 1, cursor.end - start);
  }

  /** Gives the number of columns that the cell stands for. */
  private scanCell(cursor: Cursor, rowStart: number, column: number): number {
    const {start, level} = cursor;
    const {line, cells} = this;
    const repeats = cursor.count(COLUMNS_REPEATED, 1);
    const type = cursor.attribute('value-type') ?? 'void';
    const formula = cursor.attribute('formula');
    const merged = spanned(cursor, MERGE, line, column);
    if (merged) cells.merged.push(merged);
    const matrix = formula !== undefined && spanned(cursor, MATRIX, line, column);
    if (matrix) this.matrices.add(matrix, excelFormula(formula));
    let isFilled = type !== 'void' || formula !== undefined;
    while (cursor.nextChild(level)) isFilled ||= isParagraph(cursor) && !cursor.isClosing;
    if (!isFilled) return repeats;
    if (repeats > 1) this.archive.spend((repeats - 1) * (cursor.end - start));
    for (let at = column; at < column + repeats; at++) {
      const isResult = formula !== undefined || this.matrices.fills(line, at);
      const kind = isResult ? FORMULA : type === 'string' || type === 'void' ? TEXT : VALUE;
      if (!cells.add(line, rowStart, at, kind, start)) throw this.part.damaged();
    }
    return repeats;
  }

  /** Filled rows count as unpacked as often as they are repeated. Empty ones cost nothing. */
  private *repeat(row: number, times: number, byteCount: number): Steps<void> {
    const {cells} = this;
    const [first, end, rowStart] = [
      cells.firstCell(row),
      cells.firstCell(row + 1),
      cells.rowStart(row),
    ];
    this.archive.spend(times * Math.max(byteCount, (end - first) * MIN_CELL_BYTES));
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
