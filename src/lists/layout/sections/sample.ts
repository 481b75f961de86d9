import type {TextRows} from '../section.js';

/** A row to judge the layout by. */
export interface SampleRow {
  readonly row: number;
  readonly line: number;
  /** Their text, trimmed. */
  readonly cells: readonly string[];
}

/** As many as a spreadsheet has. Cells beyond them are kept, but cannot be chosen. */
const MAX_COLUMNS = 16_384;
const MAX_ROWS_SEARCHED = 2000;
const MAX_SAMPLE_ROWS = 100;
const MAX_SAMPLE_CELLS = 2000;
const MIN_SAMPLE_ROWS = 8;
const MAX_CELL_LENGTH = 1000;

export function sampleRow(rows: TextRows, row: number): SampleRow {
  const cells = Array.from({length: Math.min(rows.cellCount(row), MAX_COLUMNS)}, (_none, column) =>
    rows.cell(row, column).slice(0, MAX_CELL_LENGTH).trim(),
  );
  return {row, line: rows.line(row), cells};
}

export const filledCount = ({cells}: SampleRow): number => cells.filter(Boolean).length;

/** Whether enough has been seen: wide tables make do with fewer rows. */
function isEnough(sample: readonly SampleRow[]): boolean {
  const cells = sample.length * (sample.at(-1)?.cells.length ?? 0);
  return (
    sample.length >= MAX_SAMPLE_ROWS ||
    (sample.length >= MIN_SAMPLE_ROWS && cells > MAX_SAMPLE_CELLS)
  );
}

/** The first rows from `start` up to `end` that are not blank. */
export function sampleRows(rows: TextRows, start: number, end: number): SampleRow[] {
  const sample: SampleRow[] = [];
  for (
    let row = start;
    row < Math.min(end, start + MAX_ROWS_SEARCHED) && !isEnough(sample);
    row++
  ) {
    const found = sampleRow(rows, row);
    if (filledCount(found) > 0) sample.push(found);
  }
  return sample;
}
