// A header of two or three rows: "Name" over "First" and "Last", or a survey's ids and questions.
import {hasKnownName, isData} from '../columns/values.js';
import type {TextRows} from '../section.js';
import {headerKind, isClear, readHeader, saysName} from '../words/header-kind.js';
import {isCalled} from './header.js';
import {type SampleRow, sampleRow} from './sample.js';

const MAX_ROWS_BELOW = 2;
/** What survey programs write below a question. */
const SURVEY_CELL = /^(?:\{".*\}|(?:Open-Ended )?Response)$/;
const INDENT = /^ {2,}\S/;

/** One word, such as Nimi, may be somebody's name, so it takes more to make a row a header. */
function continuesHeader({cells}: SampleRow, above: SampleRow): boolean {
  if (cells.some(hasKnownName) || cells.some(isData)) return false;
  const names = cells.map(headerKind).filter(saysName);
  const translates = (cell: string, i: number): boolean =>
    headerKind(cell) === 'other' && headerKind(above.cells[i] ?? '') === 'other';
  return (
    names.length > (cells.some(translates) ? 0 : 1) ||
    names.some(isClear) ||
    cells.some((cell) => SURVEY_CELL.test(cell))
  );
}

/** A grade book indents one or two rows, such as `Points Possible`, under "Student". */
function isIndentedAlone(
  rows: TextRows,
  {row, cells}: SampleRow,
  above: SampleRow,
  end: number,
): boolean {
  const isIndented = (at: number): boolean => INDENT.test(rows.cell(Math.min(at, end - 1), 0));
  const isUsual = isIndented(row + MAX_ROWS_BELOW);
  return (
    isIndented(row) &&
    !isUsual &&
    headerKind(above.cells[0]!) === 'person' &&
    !hasKnownName(cells[0]!)
  );
}

/** One header for a column's cells, from the top down: the one that says most. */
function headerOf(cells: readonly string[], wanted: readonly string[]): string {
  const [top = '', below = ''] = cells;
  // "Company" over "Name".
  const isOneHeader = headerKind(top) && !saysName(headerKind(top)) && headerKind(below) === 'name';
  return (
    cells.find((cell) => wanted.some((name) => isCalled(cell, name))) ??
    cells.find((cell) => readHeader(cell).part) ??
    (isOneHeader ? `${top} ${below}` : cells.find((cell) => saysName(headerKind(cell)))) ??
    top
  );
}

/** `header` joined with the rows around it that belong to it, and the first row of data. */
export function wholeHeader(
  rows: TextRows,
  header: SampleRow,
  [top, end]: readonly [number, number],
  wanted: readonly string[],
): [SampleRow, number] {
  const all = [header];
  let start = header.row + 1;
  while (start < end && all.length <= MAX_ROWS_BELOW) {
    const next = sampleRow(rows, start);
    if (!continuesHeader(next, header) && !isIndentedAlone(rows, next, header, end)) break;
    all.push(next);
    start++;
  }
  // The row above belongs to the header if it heads a column that would have none.
  const above = header.row > top ? sampleRow(rows, header.row - 1) : undefined;
  if (above?.cells.some((cell, i) => header.cells[i] === '' && headerKind(cell)))
    all.unshift(above);
  const cells = Array.from({length: Math.max(...all.map((row) => row.cells.length))}, (_none, i) =>
    headerOf(all.map((row) => row.cells[i] ?? '').filter(Boolean), wanted),
  );
  return [{...header, cells}, start];
}
