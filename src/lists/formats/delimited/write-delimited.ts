import type {Codec} from '../../encoding/codec.js';
import type {Section} from '../../layout/section.js';
import type {Steps} from '../../steps.js';
import {type Edits, NO_SEPARATOR} from '../table.js';
import {QUOTE, SPACE} from './cell-end.js';
import {type Dialect, inQuotes, needsNoCare, parseCell, rewriteCell} from './cell-syntax.js';
import {Copier} from './copier.js';
import type {Grid} from './grid.js';

/** How a file is written. */
export interface Source {
  readonly grid: Grid;
  readonly sections: readonly Section[];
  readonly dialect: Dialect;
  /** Its byte-order mark, or no bytes. */
  readonly mark: Uint8Array;
  readonly utf8: Codec;
}

/** The columns to add to a section. */
interface NewColumns {
  readonly first: number;
  readonly headerRow: number | undefined;
  readonly headers: readonly string[];
}

const STEP_CELLS = 400;
const STEP_UNITS = 1 << 17;
const BYTE_ORDER_MARK = '\ufeff';

class Writer {
  readonly copier: Copier;
  private readonly grid: Grid;
  private readonly dialect: Dialect;
  private readonly isRecoded: boolean;
  /** A plain list that gains columns is written as a CSV file. */
  private readonly becomesTable: boolean;
  private readonly lineEnd: string;

  constructor(
    {grid, dialect, mark, utf8}: Source,
    private readonly edits: Edits,
  ) {
    this.becomesTable =
      dialect.separator === NO_SEPARATOR &&
      edits.sections.some(({newColumns}) => newColumns?.length);
    [this.grid, this.dialect] = [grid, this.becomesTable ? {...dialect, separator: ','} : dialect];
    this.lineEnd = (grid.rowCount > 0 && grid.lineEnd(0)) || '\n';
    this.isRecoded = edits.asUtf8 === true && grid.codec !== utf8;
    this.copier = new Copier(grid, this.isRecoded ? utf8 : grid.codec, edits.isLastUse === true);
    // Without a mark, a spreadsheet would go on reading the file in its code page.
    if (this.isRecoded) this.copier.insert(BYTE_ORDER_MARK, 1);
    else this.copier.sink.add(mark);
  }

  /** Writes rows from `first` on, as many as make a step, and gives the next one. Without `columns` they are no data. */
  writeRows(first: number, end: number, columns?: readonly number[], added?: NewColumns): number {
    const {grid, copier, edits} = this;
    const limit = grid.start(first) + STEP_UNITS;
    let last = Math.min(end, first + Math.ceil(STEP_CELLS / Math.max(1, columns?.length ?? 0)));
    while (last - 1 > first && grid.start(last - 1) > limit) last = (first + last + 1) >> 1;
    for (let row = first; row < last; row++) {
      if (columns && edits.isRemoved?.(row)) {
        copier.copyTo(grid.start(row), grid.line(row));
        copier.at = this.after(row);
      } else if (columns) {
        const lastWritten = this.replaceCells(row, columns);
        if (added) this.addCells(row, lastWritten, added.first, edits.newCells!(row));
      } else if (added && row === added.headerRow)
        this.addCells(row, -1, added.first, added.headers);
      // Row by row, to name the line that does not decode.
      if (this.isRecoded) copier.copyTo(this.after(row), grid.line(row));
    }
    copier.copyTo(this.after(last - 1), grid.line(last - 1));
    copier.endStep();
    return last;
  }

  *append(
    {start, end, columns}: Section,
    rows: readonly ReadonlyMap<number, string>[],
    added: NewColumns | undefined,
  ): Steps<void> {
    const {grid, dialect} = this;
    const last = end - 1;
    const {lineEnd} = this;
    const isGone = last < 0 || (last >= start && this.edits.isRemoved?.(last));
    let gap = !isGone && grid.lineEnd(last) === '' ? lineEnd : '';
    let line = last < 0 ? 0 : grid.line(last);
    for (const cells of rows) {
      const texts = columns.map(({index}) => this.newCell(cells.get(index) ?? '', index));
      added?.headers.forEach((_header, i) => {
        texts[added.first + i] = this.newCell(cells.get(columns.length + i) ?? '', added.first + i);
      });
      this.copier.insert(gap + texts.join(dialect.separator) + lineEnd, ++line);
      gap = '';
      if (line % STEP_CELLS === 0) yield end / Math.max(1, grid.rowCount);
    }
  }

  private after(row: number): number {
    return this.grid.end(row) + this.grid.lineEnd(row).length;
  }

  private newCell(text: string, column: number): string {
    return rewriteCell(this.dialect.spaced ? ' ' : '', text, column, this.dialect);
  }

  /** Gives the last column that had to be added to the row, or -1. */
  private replaceCells(row: number, columns: readonly number[]): number {
    const {edits} = this;
    let lastWritten = -1;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      const text = edits.replacement(row, column);
      if (text === undefined) continue;
      if (column < this.grid.cellCount(row)) this.replace(row, column, text);
      else if (text !== '') {
        this.extend(row, lastWritten, column, text);
        lastWritten = column;
      }
    }
    return lastWritten;
  }

  private addCells(row: number, previous: number, first: number, texts: readonly string[]): void {
    if (this.becomesTable) this.quoteIfNeeded(row);
    texts.forEach((text, i) =>
      this.extend(row, i === 0 ? previous : first + i - 1, first + i, text),
    );
  }

  /** A line of a plain list, which is about to be followed by a comma. */
  private quoteIfNeeded(row: number): void {
    const {grid, copier} = this;
    const {text, quoted} = parseCell(grid.source(row, 0));
    if (quoted || copier.at > grid.start(row) || !/[,"]/.test(text)) return;
    copier.copyTo(grid.start(row), grid.line(row));
    copier.insert(inQuotes(text), grid.line(row));
    copier.at = grid.end(row);
  }

  private replace(row: number, column: number, text: string): void {
    const {grid, copier, dialect} = this;
    const line = grid.line(row);
    const start = grid.start(row, column);
    const isBare = grid.units[start] !== QUOTE && grid.units[start] !== SPACE;
    copier.copyTo(start, line);
    copier.insert(
      isBare && needsNoCare(text, dialect)
        ? text
        : rewriteCell(grid.source(row, column), text, column, dialect),
      line,
    );
    copier.at = grid.end(row, column);
  }

  /** Adds a cell to a row that is too short for it, after any that was added at `previous`. */
  private extend(row: number, previous: number, column: number, text: string): void {
    const {grid, copier} = this;
    const gap = this.dialect.separator.repeat(column - Math.max(previous, grid.cellCount(row) - 1));
    copier.copyTo(grid.end(row), grid.line(row));
    copier.insert(gap + this.newCell(text, column), grid.line(row));
  }
}

/** They start after the longest row, so that none of its cells is taken for a new one. */
function newColumnsOf(
  grid: Grid,
  {headerRow, start, end}: Section,
  headers: readonly string[],
): NewColumns {
  let first = 0;
  for (let row = headerRow ?? start; row < end; row++) first = Math.max(first, grid.cellCount(row));
  return {first, headerRow, headers};
}

/** See `Table.write`. */
export function* writeDelimited(source: Source, edits: Edits): Steps<Uint8Array[]> {
  const {grid, sections} = source;
  const writer = new Writer(source, edits);
  let row = 0;
  function* writeTo(end: number, columns?: readonly number[], added?: NewColumns): Steps<void> {
    while (row < end) {
      row = writer.writeRows(row, end, columns, added);
      yield row / grid.rowCount;
    }
  }
  for (const [i, section] of sections.entries()) {
    const {columns, appended = [], newColumns = []} = edits.sections[i]!;
    const added = newColumns.length > 0 ? newColumnsOf(grid, section, newColumns) : undefined;
    yield* writeTo(section.start, undefined, added);
    yield* writeTo(section.end, columns, added);
    yield* writer.append(section, appended, added);
  }
  yield* writeTo(grid.rowCount);
  // Rounded up, for the odd byte of a UTF-16 file that was cut short.
  const end = Math.ceil(grid.bytes.length / grid.codec.size);
  writer.copier.copyTo(end, grid.rowCount > 0 ? grid.line(grid.rowCount - 1) : 1);
  return writer.copier.sink.chunks();
}
