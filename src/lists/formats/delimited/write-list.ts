import {ByteSink} from '../byte-sink.js';
import {rewriteCell} from './cell-syntax.js';
import type {Codec} from '../../encoding/codec.js';
import type {Grid} from './grid.js';
import {lossyText} from '../../layout/sample.js';
import type {List} from './list.js';
import {ProblemError} from '../../problem.js';
import type {Steps} from '../../steps.js';

export interface Edits {
  /** The indexes of the columns to ask `replacement` about. */
  readonly columns: readonly number[];
  /** A cell's new text ('' empties it), or undefined to leave it. Asked once, in file order. */
  replacement(row: number, column: number): string | undefined;
  isRemoved?(row: number): boolean;
  /** Rows to add after the last, as text by column index: see `newRow`. */
  readonly appended?: readonly ReadonlyMap<number, string>[];
}

const STEP_CELLS = 200;
const STEP_UNITS = 1 << 17;
const BYTE_ORDER_MARK = '\ufeff';

/** Copies a file from start to end, but for what it is told to skip and to insert. */
class Copier {
  readonly sink = new ByteSink();
  at = 0;

  constructor(
    readonly grid: Grid,
    readonly target: Codec,
  ) {}

  copyTo(end: number, line: number): void {
    if (end <= this.at) return;
    const {grid} = this;
    const bytes = grid.slice(this.at, end);
    this.at = end;
    if (this.target === grid.codec) return this.sink.add(bytes);
    const text = grid.codec.decode(bytes);
    if (text === undefined)
      throw new ProblemError({code: 'undecodable', line, encoding: grid.codec.name});
    this.insert(text, line);
  }

  insert(text: string, line: number): void {
    const {target} = this;
    const bytes = target.encode(text);
    if (bytes) return this.sink.add(bytes);
    const letter = [...text].find((character) => !target.encode(character)) ?? text;
    throw new ProblemError({code: 'unencodable', line, letter, encoding: target.name});
  }
}

function replaceCells(
  copier: Copier,
  list: List,
  row: number,
  columns: readonly number[],
  edits: Edits,
): void {
  const {grid, dialect, firstRow} = list.source;
  const gridRow = firstRow + row;
  const line = list.line(row);
  const cellCount = grid.cellCount(gridRow);
  let lastWritten = cellCount - 1;
  for (const column of columns) {
    const text = edits.replacement(row, column);
    if (text === undefined) continue;
    if (column < cellCount) {
      const start = grid.start(gridRow, column);
      const end = grid.end(gridRow, column);
      const old = grid.source(gridRow, column) ?? lossyText(grid.slice(start, end), grid.codec);
      const cell = rewriteCell(old, text, column, dialect);
      if (cell === old) continue;
      copier.copyTo(start, line);
      copier.insert(cell, line);
      copier.at = end;
    } else if (text !== '') {
      copier.copyTo(grid.end(gridRow), line);
      const cell = rewriteCell(dialect.spaced ? ' ' : '', text, column, dialect);
      copier.insert(dialect.separator.repeat(column - lastWritten) + cell, line);
      lastWritten = column;
    }
  }
}

function rowText({columns, source: {dialect}}: List, cells: ReadonlyMap<number, string>): string {
  const cell = (index: number): string =>
    rewriteCell(dialect.spaced && index > 0 ? ' ' : '', cells.get(index) ?? '', index, dialect);
  return columns.map(({index}) => cell(index)).join(dialect.separator);
}

/**
 * The file with the edits made and every other byte as it was, in chunks. With `recodeAs`, the UTF-8
 * codec, it is in that encoding instead. Throws a `ProblemError` for a letter that does not fit.
 */
export function* writeList(list: List, edits: Edits, recodeAs?: Codec): Steps<Uint8Array[]> {
  const {grid, mark, firstRow} = list.source;
  const isRecoded = recodeAs !== undefined && recodeAs.name !== grid.codec.name;
  const copier = new Copier(grid, isRecoded ? recodeAs : grid.codec);
  // Without a mark, a spreadsheet would go on reading the file in its code page.
  if (isRecoded) copier.insert(BYTE_ORDER_MARK, 1);
  else copier.sink.add(mark);

  const columns = [...new Set(edits.columns)].sort((a, b) => a - b);
  const afterRow = (row: number): number => grid.end(row) + grid.lineEnd(row).length;
  let [cells, stepStart, isRemoved] = [0, 0, false];
  for (let gridRow = 0; gridRow < grid.rowCount; gridRow++) {
    const row = gridRow - firstRow;
    const line = grid.line(gridRow);
    isRemoved = row >= 0 && (edits.isRemoved?.(row) ?? false);
    if (isRemoved) {
      copier.copyTo(grid.start(gridRow), line);
      copier.at = afterRow(gridRow);
    } else if (row >= 0) replaceCells(copier, list, row, columns, edits);
    cells += Math.max(1, columns.length);
    const isStepDone = cells >= STEP_CELLS || grid.start(gridRow) - stepStart > STEP_UNITS;
    if (isStepDone || isRecoded) copier.copyTo(afterRow(gridRow), line);
    if (!isStepDone) continue;
    [cells, stepStart] = [0, copier.at];
    yield gridRow / grid.rowCount;
  }

  const last = grid.rowCount - 1;
  let line = last < 0 ? 0 : grid.line(last);
  if (last >= 0) copier.copyTo(afterRow(last), line);
  const lineEnd = (last >= 0 && grid.lineEnd(0)) || '\n';
  let gap = last >= 0 && !isRemoved && grid.lineEnd(last) === '' ? lineEnd : '';
  for (const row of edits.appended ?? []) {
    copier.insert(gap + rowText(list, row) + lineEnd, ++line);
    gap = '';
    if (line % STEP_CELLS === 0) yield 1;
  }
  // Rounded up, for the odd byte of a UTF-16 file that was cut short.
  copier.copyTo(Math.ceil(grid.bytes.length / grid.codec.size), line);
  return copier.sink.chunks();
}
