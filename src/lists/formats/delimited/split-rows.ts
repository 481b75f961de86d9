import Papa from 'papaparse';

/** Characters that no skeleton holds. */
const NEVER_A_SEPARATOR = '\u0100';
const NEVER_A_QUOTE = '\u0101';

export interface Split {
  /** How much of the text the rows cover: all, unless a quoted cell is open or malformed. */
  readonly length: number;
  readonly lines: number;
  readonly fault?: 'open' | 'malformed';
}

/** Receives the start of a row followed by the end of each cell, and the lines above the row. */
export type RowHandler = (bounds: readonly number[], linesAbove: number) => void;

/**
 * Papa Parse wants one kind of line end, and quotes only around whole cells. People's files have
 * more, so it gets a tidied copy of the same length, in which each cell has the same place.
 */
function tidy(text: string, separator: string): string {
  const lines = text.replace(/\r(?!\n)/g, '\n');
  if (!lines.includes('"')) return lines;
  const edge = `\\n${separator.replace(/[^\t]/, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`)}`;
  const nicknameFirst = new RegExp(
    `((?:^|[${edge}]) *)"(?=[^"\\r${edge}]+" *[^ "\\r${edge}])`,
    'g',
  );
  const spaceBeforeQuote = new RegExp(`(^|[${edge}])( +)("(?:"")*)(?!")`, 'g');
  return lines.replace(nicknameFirst, '$1_').replace(spaceBeforeQuote, '$1$3$2');
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let i = text.indexOf(character); i >= 0; i = text.indexOf(character, i + 1)) count++;
  return count;
}

/** Finds the cells in a skeleton that ends with a line end. Empty lines are not rows. */
export function splitRows(
  skeleton: string,
  separator: string,
  onRow: RowHandler,
  {quotes = true} = {},
): Split {
  const text = tidy(skeleton, separator);
  const delimiter = separator || NEVER_A_SEPARATOR;
  const quoteChar = quotes ? '"' : NEVER_A_QUOTE;
  const {data, errors} = Papa.parse<string[]>(text, {delimiter, quoteChar, newline: '\n'});
  const [error] = errors;
  const bounds: number[] = [];
  let [at, lines] = [0, 0];
  // Papa Parse gives values, not places, but each value tells how long its cell is.
  for (const values of error ? data.slice(0, error.row) : data) {
    if (at >= text.length) break;
    const linesAbove = lines++;
    bounds.length = 0;
    bounds.push(at);
    for (const value of values) {
      if (text[at] === quoteChar) {
        at += value.length + occurrences(value, '"') + 2;
        while (at < text.length && text[at] !== delimiter && text[at] !== '\n') at++;
        lines += occurrences(value, '\n');
      } else at += value.length;
      bounds.push(text[at] === '\n' && text[at - 1] === '\r' ? at - 1 : at);
      at++;
    }
    if (bounds.length > 2 || bounds[1] !== bounds[0]) onRow(bounds, linesAbove);
  }
  return {
    length: at,
    lines,
    fault: error && (error.code === 'MissingQuotes' ? 'open' : 'malformed'),
  };
}
