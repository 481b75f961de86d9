import {type Codec, UTF8} from '../../encoding/codec.js';
import type {Steps} from '../../steps.js';
import {ByteSink} from '../byte-sink.js';
import {rewriteCell} from '../delimited/cell-syntax.js';
import {NO_SEPARATOR, type Table} from '../table.js';

const STEP_ROWS = 200;
/** One stray cell far to the right must not give every row thousands of separators. */
const MAX_PADDED_WIDTH = 1000;
const BYTE_ORDER_MARK = '\ufeff';
/** Text that a spreadsheet would take for a number, a date or a truth value, such as `007`. */
const LIKE_A_VALUE = /^\s*(?:[\d.,:/\s%eE+-]*\d[\d.,:/\s%eE+-]*|true|false)\s*$/i;

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A cell that is known to be text, written so that a spreadsheet neither runs nor converts it. */
function textCell(text: string, separator: string): string {
  const written = rewriteCell('', text, 0, {separator, spaced: false, quotesCommas: false});
  const needsQuotes = written === text && (LIKE_A_VALUE.test(text) || text.includes('"'));
  return needsQuotes ? quoted(text) : written;
}

/** A value, or a cell of a CSV file, which has no types: it is to be read just as it was. */
const plainCell = (text: string, separator: string): string =>
  text.includes(separator) || /["\r\n]|[,;\t] *[=+\-@]/.test(text) ? quoted(text) : text;

function cellOf(table: Table, row: number, column: number, separator: string): string {
  const {text, isText} = table.exportCell?.(row, column) ?? {
    text: table.cell(row, column),
    isText: (table.reading.separator ?? NO_SEPARATOR) === NO_SEPARATOR,
  };
  return (isText ? textCell : plainCell)(text, separator);
}

/** How wide to make every row: a sheet does not store the empty cells at the end of one. */
function paddedWidth(table: Table): number {
  let width = 0;
  if (table.reading.sheets)
    for (let row = 0; row < table.rowCount; row++) width = Math.max(width, table.cellCount(row));
  return Math.min(width, MAX_PADDED_WIDTH);
}

/** The lines of a table, with its titles, headers and empty lines. */
function* linesOf(table: Table, separator: string): Generator<string> {
  const {sheets, hasFixedColumns} = table.reading;
  if (hasFixedColumns)
    yield table.sections[0]!.columns.map(({header = ''}) => header).join(separator);
  const width = paddedWidth(table);
  const declaresSeparator = !sheets && table.rowCount > 0 && /^sep=$/i.test(table.cell(0, 0));
  let line = declaresSeparator ? 2 : 1;
  for (let row = line - 1; row < table.rowCount; row++) {
    if (!hasFixedColumns) for (; line < table.line(row); line++) yield '';
    const length = Math.max(width, table.cellCount(row));
    const cells = Array.from({length}, (_none, column) => cellOf(table, row, column, separator));
    const text = cells.join(separator);
    line += sheets ? 1 : text.split(/\r\n|\r|\n/).length;
    yield text;
  }
}

/**
 * All rows of a table as delimited UTF-8 text. Unless `original` did without one as UTF-8, text beyond
 * ASCII gets a byte-order mark, or Excel would read it in a code page.
 */
export function* exportTable(
  table: Table,
  separator: string,
  utf8: Codec,
  original: Table['reading'],
): Steps<Uint8Array[]> {
  const sink = new ByteSink();
  let [count, isAscii] = [0, true];
  for (const line of linesOf(table, separator)) {
    const bytes = utf8.encode(`${line}\n`)!;
    isAscii &&= bytes.length === line.length + 1;
    sink.add(bytes);
    if (++count % STEP_ROWS === 0) yield Math.min(1, count / table.rowCount);
  }
  const {encoding, hasFixedColumns} = original;
  const wasUnmarked = !hasFixedColumns && encoding?.codec.name === UTF8 && encoding.markBytes === 0;
  return isAscii || wasUnmarked ? sink.chunks() : [utf8.encode(BYTE_ORDER_MARK)!, ...sink.chunks()];
}
