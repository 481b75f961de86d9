import {rewriteCell} from './delimited/cell-syntax.js';

const CLIPBOARD = {separator: '\t', spaced: false, quotesCommas: false};

/** A row as a spreadsheet takes it from the clipboard, with nothing in it that would run. */
export const spreadsheetLine = (cells: readonly string[]): string =>
  `${cells.map((text, column) => rewriteCell('', text, column, CLIPBOARD)).join('\t')}\n`;
