import type {TextRows} from '../layout/section.js';
import type {Steps} from '../steps.js';

const STEP_ROWS = 1000;

/** The rows from `start` up to `end`. A section is one. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

/** A column of some rows as its distinct values. Their ids count from 0, in the order of the rows. */
export interface ColumnValues {
  /** How many values there are. A row that is too short for the column has the value ''. */
  readonly size: number;
  text(id: number): string;
  /** How many rows have a value. */
  count(id: number): number;
  /** The id of a row's value. */
  idAt(row: number): number;
}

/** `Table.values` for a format that must decode its cells to compare them. */
export function* valuesByText(
  rows: TextRows,
  {start, end}: RowRange,
  column: number,
): Steps<ColumnValues> {
  const idOfText = new Map<string, number>();
  const ids = new Int32Array(end - start);
  const counts: number[] = [];
  for (let row = start; row < end; row++) {
    const text = rows.cell(row, column);
    let id = idOfText.get(text);
    if (id === undefined) idOfText.set(text, (id = idOfText.size));
    ids[row - start] = id;
    counts[id] = (counts[id] ?? 0) + 1;
    if (row % STEP_ROWS === STEP_ROWS - 1) yield (row - start) / (end - start);
  }
  const texts = [...idOfText.keys()];
  return {
    size: texts.length,
    text: (id) => texts[id]!,
    count: (id) => counts[id]!,
    idAt: (row) => ids[row - start]!,
  };
}
