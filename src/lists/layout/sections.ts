import {ProblemError} from '../problem.js';
import type {Steps} from '../steps.js';
import {countTitles, findHeader} from './header.js';
import {guessColumns} from './name-columns.js';
import {type SampleRow, sampleRow, sampleRows} from './sample.js';
import type {Section, TextRows} from './section.js';

export interface LayoutOptions {
  /** The header's line, from 1, or 0 for none. */
  readonly headerLine?: number;
  /** Headers that the user has named, which show where the header is. */
  readonly knownHeaders?: readonly string[];
}

/** The header, and the first row of data. */
function locateData(
  rows: TextRows,
  top: number,
  end: number,
  {headerLine: line, knownHeaders = []}: LayoutOptions,
): [SampleRow | undefined, number] {
  if (line === 0) return [undefined, top];
  if (line !== undefined) {
    let row = top;
    while (row < end && rows.line(row) < line) row++;
    if (row >= end || rows.line(row) !== line) throw new ProblemError({code: 'no-header', line});
    return [sampleRow(rows, row), row + 1];
  }
  const sample = sampleRows(rows, top, end);
  const header = findHeader(sample, knownHeaders);
  const lastAbove = header ?? sample[countTitles(sample) - 1];
  return [header, lastAbove ? lastAbove.row + 1 : top];
}

/** The sections in the rows from `top` up to `end`, which are one file or one sheet; at least one. */
export function* findSections(
  rows: TextRows,
  top: number,
  end: number,
  options: LayoutOptions,
): Steps<Section[]> {
  const [header, start] = locateData(rows, top, end, options);
  yield 0;
  const sample = sampleRows(rows, start, end);
  const width = Math.max(1, ...[header, ...sample].map((row) => row?.cells.length ?? 0));
  const values = Array.from({length: width}, (_none, i) => sample.map(({cells}) => cells[i] ?? ''));
  const guesses = yield* guessColumns(header?.cells, values);
  const columns = guesses.map(({part}, index) => ({
    index,
    header: header?.cells[index] || undefined,
    sample: values[index]!.find(Boolean) ?? '',
    part,
  }));
  const nameColumns = columns.filter(({index}) => guesses[index]!.holdsNames);
  return [{headerRow: header?.row, start, end, columns, nameColumns}];
}
