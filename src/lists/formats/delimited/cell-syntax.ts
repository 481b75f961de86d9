import {startsFormula} from '../../layout/cells/formula.js';
import {NO_SEPARATOR} from '../table.js';

/** How a file writes its cells. */
export interface Dialect {
  readonly separator: string;
  /** Whether a space follows each separator, as style rather than as part of the cell. */
  readonly spaced: boolean;
  /** Whether a file without a separator is a CSV file of one column, where a comma needs quotes. */
  readonly quotesCommas: boolean;
}

interface CellParts {
  readonly before: string;
  readonly text: string;
  readonly after: string;
  readonly quoted: boolean;
}

const FORMULA_AFTER_SEPARATOR = /[,;\t] *[=+\-@]/;
const NICKNAME_FIRST = /^ *"[^"]+" *[^ "]/;

/** Takes apart a cell as the file has it. With `spaced`, its first space is not part of its text. */
export function parseCell(source: string, spaced = false): CellParts {
  const open = source.indexOf('"');
  if (open >= 0) {
    const close = source.lastIndexOf('"');
    const [before, after] = [source.slice(0, open), source.slice(close + 1)];
    const inner = source.slice(open + 1, close);
    const isWhole = close > open && !/[^ ]/.test(before) && after.trim() === '';
    if (isWhole && !inner.replaceAll('""', '').includes('"'))
      return {before, text: inner.replaceAll('""', '"'), after, quoted: true};
  }
  const before = spaced && source.startsWith(' ') ? ' ' : '';
  return {before, text: source.slice(before.length), after: '', quoted: false};
}

/** Whether `text` needs quotes in a cell that did without them while it held `old`. */
function needsQuotes(text: string, old: string, {separator, quotesCommas}: Dialect): boolean {
  const gains = (pattern: RegExp): boolean => pattern.test(text) && !pattern.test(old);
  if (/[\r\n]/.test(text) || gains(FORMULA_AFTER_SEPARATOR)) return true;
  if (/^ *"/.test(text) && !NICKNAME_FIRST.test(text)) return true;
  if (separator === NO_SEPARATOR) return quotesCommas && (gains(/[,;\t]/) || gains(/^"/));
  return text.includes(separator) || gains(/"/) || gains(/^"/);
}

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** The cell `source` with new text in it, which a spreadsheet will not run. */
export function rewriteCell(
  source: string,
  text: string,
  column: number,
  dialect: Dialect,
): string {
  const old = parseCell(source, dialect.spaced && column > 0);
  if (text === old.text) return source;
  const safe = startsFormula(text) ? `'${text}` : text;
  const quoted = old.quoted || needsQuotes(safe, old.text, dialect);
  return old.before + (quoted ? inQuotes(safe) : safe) + old.after;
}

/** Whether `text` is so ordinary that it can take the place of any cell without quotes as it is. */
export function needsNoCare(text: string, {separator}: Dialect): boolean {
  const separatorCode = separator.charCodeAt(0);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const isLetter = (code > 0x40 && code < 0x7f) || (code >= 0xc0 && code < 0x600);
    const joinsWords = i > 0 && (code === 0x20 || code === 0x27 || code === 0x2d || code === 0x2e);
    if (code === separatorCode || !(isLetter || joinsWords)) return false;
  }
  return true;
}
