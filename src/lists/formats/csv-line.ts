import {rewriteCell} from './delimited/cell-syntax.js';

const CSV = {separator: ',', spaced: false, quotesCommas: false};

/** A row of a new CSV file, with nothing in it that a spreadsheet would run. */
export const csvLine = (cells: readonly string[]): string =>
  `${cells.map((text, column) => rewriteCell('', text, column, CSV)).join()}\n`;
