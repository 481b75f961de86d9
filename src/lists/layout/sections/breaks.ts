// Where one section of a report ends and the next begins.
import type {Steps} from '../../steps.js';
import {headerKind, isClear, saysName} from '../words/header-kind.js';
import {isFamiliar} from '../cells/person-or-thing.js';
import {type SampleRow, filledCount, sampleRow} from './sample.js';
import type {TextRows} from '../section.js';
import {hasKnownName, isData} from '../columns/values.js';
import {fold} from '../words/words.js';

/** Further down, a header is looked for only below a gap, since judging a row takes time. */
const ROWS_SEARCHED_CLOSELY = 500;
const COLUMNS_GLANCED_AT = [0, 1, 2];
const MAX_CELLS_JUDGED = 50;
const STEP_ROWS = 20_000;
const STEP_GLANCES = 100;

export function isBlank(rows: TextRows, row: number): boolean {
  if (rows.mayBeBlank?.(row) === false) return false;
  for (let column = rows.cellCount(row) - 1; column >= 0; column--)
    if (rows.cell(row, column).trim() !== '') return false;
  return true;
}

/** Whether an empty line or a blank row stands above a row. */
export function followsGap(rows: TextRows, row: number): boolean {
  if (isBlank(rows, row - 1)) return true;
  const lines = rows.line(row) - rows.line(row - 1);
  // A cell may hold line breaks of its own.
  return (
    lines > 1 &&
    lines >
      sampleRow(rows, row - 1)
        .cells.join()
        .split(/\r\n|\r|\n/).length
  );
}

/** A quick test that rules out most rows. */
function startsWithHeaderWord(rows: TextRows, row: number): boolean {
  const cells = COLUMNS_GLANCED_AT.map((column) => rows.cell(row, column));
  return !cells.some(isData) && !cells.some(hasKnownName) && cells.some(headerKind);
}

/** The first row before `limit` that may stand below a gap or a title, or else `limit`. */
function nextSetApart(rows: TextRows, from: number, limit: number, width: number): number {
  for (let row = from, above = rows.line(from - 1); row < limit; row++) {
    const line = rows.line(row);
    if (line - above > 1 || (width > 1 && rows.cellCount(row - 1) === 1) || isBlank(rows, row - 1))
      return row;
    above = line;
  }
  return limit;
}

/** Stricter than for a file's first header: Nimi, Price and Member are also values. */
function isHeader(row: SampleRow, isSetApart: boolean, width: number): boolean {
  const cells = row.cells.slice(0, MAX_CELLS_JUDGED).filter(Boolean);
  if (cells.some(isData) || cells.some(hasKnownName)) return false;
  const kinds = cells.map(headerKind).filter(Boolean);
  const isNamed = kinds.some(isClear) || cells.some((cell) => /^names?\b/i.test(cell));
  if (cells.length === 1)
    return (
      isSetApart &&
      isNamed &&
      (width === 1 || row.cells.length === 1) &&
      cells[0]!.split(' ').length <= 2
    );
  if (!isSetApart) return isNamed && kinds.length >= Math.max(2, cells.length * 0.75);
  if (isNamed) return true;
  // Two words that are also names, such as Nimi and Price, are a person.
  const isAlsoName = (cell: string): boolean =>
    isFamiliar(fold(cell)) || headerKind(cell) === 'name';
  if (kinds.length <= 2 && cells.filter(headerKind).every(isAlsoName)) return false;
  const known = kinds.length / cells.length;
  return (
    kinds.length > 1 &&
    (known === 1 || (known >= 0.5 && (kinds.some(saysName) || row.cells.length !== width)))
  );
}

/** The headers from `start` on that differ from the one above them. Pages repeat theirs. */
export function* findLaterHeaders(
  rows: TextRows,
  start: number,
  end: number,
  first: SampleRow | undefined,
): Steps<SampleRow[]> {
  const headers: SampleRow[] = [];
  let [above, width, near] = [first, rows.cellCount(first?.row ?? start), start];
  for (let row = start + 1, glances = 0; row < end; row++) {
    if (row - near > ROWS_SEARCHED_CLOSELY) {
      const limit = Math.min(end, row + STEP_ROWS);
      row = nextSetApart(rows, row, limit, width);
      if (row === limit) {
        yield --row / end;
        continue;
      }
    }
    if (++glances % STEP_GLANCES === 0) yield row / end;
    if (!startsWithHeaderWord(rows, row)) continue;
    const found = sampleRow(rows, row);
    const isRepeat = found.cells.join('\n') === above?.cells.join('\n');
    const followsTitle = width > 1 && filledCount(sampleRow(rows, row - 1)) === 1;
    if (isRepeat || !isHeader(found, followsTitle || followsGap(rows, row), width)) continue;
    headers.push(found);
    [above, width, near] = [found, found.cells.length, row];
  }
  return headers;
}
