import type {Codec} from '../../encoding/codec.js';
import type {Section} from '../../layout/section.js';
import type {Steps} from '../../steps.js';
import type {Edits} from '../table.js';
import {QUOTE, SPACE} from './cell-end.js';
import {type Dialect, needsNoCare, rewriteCell} from './cell-syntax.js';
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

const STEP_CELLS = 400;
const STEP_UNITS = 1 << 17;
const BYTE_ORDER_MARK = '\ufeff';

class Writer {
  readonly copier: Copier;
  private readonly grid: Grid;
  private readonly dialect: Dialect;
  private readonly isRecoded: boolean;

  constructor(
    {grid, dialect, mark, utf8}: Source,
    private readonly edits: Edits,
  ) {
    [this.grid, this.dialect] = [grid, dialect];
    this.isRecoded = edits.asUtf8 === true && grid.codec !== utf8;
    this.copier = new Copier(grid, this.isRecoded ? utf8 : grid.codec);
    // Without a mark, a spreadsheet would go on reading the file in its code page.
    if (this.isRecoded) this.copier.insert(BYTE_ORDER_MARK, 1);
    else this.copier.sink.add(mark);
  }

  /** Writes rows from `first` on, as many as make a step, and gives the next one. */
  writeRows(first: number, end: number, columns: readonly number[], isData: boolean): number {
    const {grid, copier, edits} = this;
    const last = Math.min(end, first + Math.ceil(STEP_CELLS / Math.max(1, columns.length)));
    const limit = grid.start(first) + STEP_UNITS;
    let row = first;
    for (; row < last && grid.start(row) < limit; row++) {
      if (isData && edits.isRemoved?.(row)) {
        copier.copyTo(grid.start(row), grid.line(row));
        copier.at = this.after(row);
      } else this.replaceCells(row, columns);
      // Row by row, to name the line that does not decode.
      if (this.isRecoded) copier.copyTo(this.after(row), grid.line(row));
    }
    copier.copyTo(this.after(row - 1), grid.line(row - 1));
    return row;
  }

  *append(
    {start, end, columns}: Section,
    rows: readonly ReadonlyMap<number, string>[],
  ): Steps<void> {
    const {grid, dialect} = this;
    const last = end - 1;
    const lineEnd = (last >= 0 && grid.lineEnd(0)) || '\n';
    const isGone = last < 0 || (last >= start && this.edits.isRemoved?.(last));
    let gap = !isGone && grid.lineEnd(last) === '' ? lineEnd : '';
    let line = last < 0 ? 0 : grid.line(last);
    for (const cells of rows) {
      const texts = columns.map(({index}) => this.newCell(cells.get(index) ?? '', index));
      this.copier.insert(gap + texts.join(dialect.separator) + lineEnd, ++line);
      gap = '';
      if (line % STEP_CELLS === 0) yield end / Math.max(1, grid.rowCount);
    }
  }

  private after(row: number): number {
    return this.grid.end(row) + this.grid.lineEnd(row).length;
  }

  private newCell(text: string, column: number): string {
    return rewriteCell(this.dialect.spaced && column > 0 ? ' ' : '', text, column, this.dialect);
  }

  private replaceCells(row: number, columns: readonly number[]): void {
    const {grid, copier, dialect} = this;
    const line = grid.line(row);
    const cellCount = grid.cellCount(row);
    let lastWritten = cellCount - 1;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      const text = this.edits.replacement(row, column);
      if (text === undefined) continue;
      if (column < cellCount) {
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
      } else if (text !== '') {
        copier.copyTo(grid.end(row), line);
        copier.insert(
          dialect.separator.repeat(column - lastWritten) + this.newCell(text, column),
          line,
        );
        lastWritten = column;
      }
    }
  }
}

/** See `Table.write`. */
export function* writeDelimited(source: Source, edits: Edits): Steps<Uint8Array[]> {
  const {grid, sections} = source;
  const writer = new Writer(source, edits);
  let row = 0;
  function* writeTo(end: number, columns?: readonly number[]): Steps<void> {
    while (row < end) {
      row = writer.writeRows(row, end, columns ?? [], columns !== undefined);
      yield row / grid.rowCount;
    }
  }
  for (const [i, section] of sections.entries()) {
    const {columns, appended = []} = edits.sections[i]!;
    yield* writeTo(section.start);
    yield* writeTo(section.end, columns);
    yield* writer.append(section, appended);
  }
  yield* writeTo(grid.rowCount);
  // Rounded up, for the odd byte of a UTF-16 file that was cut short.
  const end = Math.ceil(grid.bytes.length / grid.codec.size);
  writer.copier.copyTo(end, grid.rowCount > 0 ? grid.line(grid.rowCount - 1) : 1);
  return writer.copier.sink.chunks();
}
