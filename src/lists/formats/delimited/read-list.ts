import {type Dialect, NO_SEPARATOR, parseCell} from './cell-syntax.js';
import {UTF8, skeleton} from '../../encoding/codec.js';
import {
  type EncodingOptions,
  codecNamed,
  declaredEncoding,
  inferEncoding,
} from '../../encoding/detect.js';
import type {Encoding} from '../../encoding/detect.js';
import {refuseDocument} from '../../encoding/sniff.js';
import {Grid} from './grid.js';
import {countTitles, findHeader} from '../../layout/header.js';
import {guessColumns} from '../../layout/name-columns.js';
import {type SampleRow, filledCount, isEnough, lossyText, sampleRow} from '../../layout/sample.js';
import {declaredSeparator, findSeparator} from './separator.js';
import {share} from '../../layout/words.js';
import {List} from './list.js';
import {ProblemError} from '../../problem.js';
import {type Steps, within} from '../../steps.js';

export interface ReadOptions extends EncodingOptions {
  /** One ASCII character, or '' for a plain list. Found from the file by default. */
  readonly separator?: string;
  /** The header's line, from 1, or 0 for none. Found from the file by default. */
  readonly headerLine?: number;
  /** Headers that the user has named, which show where the header is. */
  readonly knownHeaders?: readonly string[];
}

/** As many as a spreadsheet has. Cells beyond them are kept, but cannot be chosen. */
const MAX_COLUMNS = 16_384;
const MAX_ROWS_SEARCHED = 2000;

function rowOf(grid: Grid, row: number): SampleRow {
  const length = Math.min(grid.cellCount(row), MAX_COLUMNS);
  const sources = Array.from({length}, (_none, column) =>
    lossyText(grid.slice(grid.start(row, column), grid.end(row, column)), grid.codec),
  );
  return sampleRow(grid.line(row), sources);
}

/** The first row that starts on `line` or later. */
function rowFrom(grid: Grid, line: number): number {
  let row = 0;
  while (row < grid.rowCount && grid.line(row) < line) row++;
  return row;
}

function sampleFrom(grid: Grid, first: number): SampleRow[] {
  const rows: SampleRow[] = [];
  const last = Math.min(grid.rowCount, first + MAX_ROWS_SEARCHED);
  for (let index = first; index < last && !isEnough(rows); index++) {
    const row = rowOf(grid, index);
    if (filledCount(row) > 0) rows.push(row);
  }
  return rows;
}

/** The header, and the first row of data, from row `top` on. */
function locateData(
  grid: Grid,
  top: number,
  options: ReadOptions,
): [SampleRow | undefined, number] {
  const {headerLine: line, knownHeaders = []} = options;
  if (line === 0) return [undefined, top];
  if (line !== undefined) {
    const row = rowFrom(grid, line);
    if (row >= grid.rowCount || grid.line(row) !== line)
      throw new ProblemError({code: 'no-header', line});
    return [rowOf(grid, row), row + 1];
  }
  const rows = sampleFrom(grid, top);
  const header = findHeader(rows, knownHeaders);
  const lastAbove = header ?? rows[countTitles(rows) - 1];
  return [header, lastAbove ? rowFrom(grid, lastAbove.line + 1) : top];
}

function dialectOf(separator: string, rows: readonly SampleRow[]): Dialect {
  const later = rows.flatMap(({sources}) => sources.slice(1)).filter(Boolean);
  return {
    separator,
    spaced: share(later, (source) => source.startsWith(' ')) >= 0.9,
    quotesCommas: rows.some(({sources}) => parseCell(sources[0]!).quoted),
  };
}

function* readDecoded(bytes: Uint8Array, encoding: Encoding, options: ReadOptions): Steps<List> {
  const {codec, markBytes} = encoding;
  const body = bytes.subarray(markBytes);
  refuseDocument(skeleton(body.subarray(0, 1024), codec));
  const declared = declaredSeparator(body, codec);
  const separator =
    options.separator ??
    declared ??
    (yield* within(0, 0, findSeparator(body, codec, options.knownHeaders ?? [])));
  const grid = yield* new Grid(body, codec, separator).scan();
  const [header, firstRow] = locateData(grid, declared ? 1 : 0, options);
  yield 1;
  const rows = sampleFrom(grid, firstRow);
  const values = Array.from({length: Math.max(1, Math.min(grid.width, MAX_COLUMNS))}, (_none, i) =>
    rows.map(({cells}) => cells[i] ?? ''),
  );
  const guesses = yield* within(1, 1, guessColumns(header?.cells, values));
  const columns = guesses.map(({part}, index) => ({
    index,
    header: header?.cells[index] || undefined,
    sample: values[index]!.find(Boolean) ?? '',
    part,
  }));
  const dialect = dialectOf(separator, header ? [header, ...rows] : rows);
  const source = {mark: bytes.subarray(0, markBytes), encoding, dialect, grid, firstRow};
  const nameColumns = columns.filter(({index}) => guesses[index]!.holdsNames);
  return new List(source, columns, nameColumns, header?.line);
}

/** Reads a file's bytes, which the list keeps. Throws a `ProblemError`. */
export function* readList(bytes: Uint8Array, options: ReadOptions): Steps<List> {
  const encoding =
    declaredEncoding(bytes, options) ?? (yield* within(0, 0.2, inferEncoding(bytes, options)));
  return yield* within(0.2, 1, readDecoded(bytes, encoding, options));
}

/** Reads pasted text, to be written as UTF-8. '' gives an empty plain list. */
export function readText(text: string, options: ReadOptions): Steps<List> {
  const codec = codecNamed(options.codecs, UTF8);
  const separator = text === '' ? NO_SEPARATOR : options.separator;
  return readList(codec.encode(text)!, {...options, separator, encoding: UTF8});
}
