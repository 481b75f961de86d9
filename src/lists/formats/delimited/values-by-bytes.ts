import type {Steps} from '../../steps.js';
import type {ColumnValues, RowRange} from '../column-values.js';
import {QUOTE, SPACE} from './cell-end.js';
import type {Grid} from './grid.js';
import {ValueIds} from './value-ids.js';

const STEP_ROWS = 5000;

/** The id of a cell's bytes, without the space and the quotes that are no part of its text. */
function idOfCell(
  ids: ValueIds,
  grid: Grid,
  row: number,
  column: number,
  isSpaced: boolean,
): number {
  if (column >= grid.cellCount(row)) return ids.idOf(0, 0);
  const {units} = grid;
  let start = grid.start(row, column);
  let end = grid.end(row, column);
  if (isSpaced && start < end && units[start] === SPACE) start++;
  if (start < end && units[start] === QUOTE && units.indexOf(QUOTE, start + 1) === end - 1) {
    start++;
    end--;
  }
  return ids.idOf(start * grid.codec.size, end * grid.codec.size);
}

/** `Table.values` without decoding a cell. `textAt` gives a row's cell. */
export function* valuesByBytes(
  grid: Grid,
  {start, end}: RowRange,
  column: number,
  isSpaced: boolean,
  textAt: (row: number) => string,
): Steps<ColumnValues> {
  const valueIds = new ValueIds(grid.bytes);
  const ids = new Int32Array(end - start);
  for (let first = start; first < end; first += STEP_ROWS) {
    numberRows(first, Math.min(end, first + STEP_ROWS));
    yield (first - start) / (end - start);
  }
  return countValues(ids, valueIds.size, start, textAt);

  function numberRows(first: number, last: number): void {
    for (let row = first; row < last; row++)
      ids[row - start] = idOfCell(valueIds, grid, row, column, isSpaced);
  }
}

/** It stands apart so that the result holds on to none of the memory that finding the ids took. */
function countValues(
  ids: Int32Array,
  size: number,
  start: number,
  textAt: (row: number) => string,
): ColumnValues {
  const [counts, firstRows] = [new Int32Array(size), new Int32Array(size)];
  for (let i = 0; i < ids.length; i++) if (counts[ids[i]!]!++ === 0) firstRows[ids[i]!] = start + i;
  return {
    size,
    text: (id) => textAt(firstRows[id]!),
    count: (id) => counts[id]!,
    idAt: (row) => ids[row - start]!,
  };
}
