import {lossyText} from '../../encoding/codec.js';
import type {RowRange} from '../column-values.js';
import type {Grid} from './grid.js';

const SAMPLE_ROWS = 100;
const MAX_LINE_UNITS = 1000;

/**
 * Whether runs of spaces line up a file's columns: in most rows one ends at the same place. Two stray
 * spaces may do that by chance, so one of the runs must be longer.
 */
export function isLinedUp(grid: Grid, {start, end}: RowRange): boolean {
  const rows = Math.min(end - start, SAMPLE_ROWS);
  const runsByEnd = new Map<number, number[]>();
  for (let row = start; row < start + rows; row++) {
    const first = grid.start(row);
    const line = lossyText(
      grid.slice(first, Math.min(grid.end(row), first + MAX_LINE_UNITS)),
      grid.codec,
    );
    for (const {0: run, index} of line.normalize().matchAll(/ {2,}/g))
      runsByEnd.set(index + run.length, [...(runsByEnd.get(index + run.length) ?? []), run.length]);
  }
  return [...runsByEnd.values()].some(
    (runs) => runs.length >= Math.max(2, rows / 2) && runs.some((length) => length > 2),
  );
}
