import {isTitleWord} from '../words/header-words.js';
import {type HeaderKind, headerKind, saysName} from '../words/header-kind.js';
import {type SampleRow, filledCount} from './sample.js';
import {hasKnownName, isData, isNameLike} from '../columns/values.js';
import {fold, mode, share, wordsOf} from '../words/words.js';

const MAX_ROWS_ABOVE_HEADER = 25;
const MAX_CELLS_JUDGED = 50;

/** Whether the user means this header by `wanted`, whatever the case, accents and spacing. */
export function isCalled(header: string, wanted: string): boolean {
  const key = (text: string): string => fold(text).replace(/[\s_-]+/g, '');
  return key(header) !== '' && key(header) === key(wanted);
}

/** Whether a row is prose about the list, rather than a name that we do not know. */
function isTitle(row: SampleRow, next: SampleRow): boolean {
  const text = row.cells.find(Boolean)!;
  if (filledCount(row) > 1 || hasKnownName(text) || text.startsWith('=')) return false;
  if (/^(?:#\s|```)|:$/.test(text) || (!isData(text) && wordsOf(text).some(isTitleWord)))
    return true;
  if (filledCount(next) > 1) return !isNameLike(text);
  return next.line > row.line + 1 && /\p{L}.*\s\d{4}\b/u.test(text);
}

const isRepeat = (a: SampleRow, b: SampleRow): boolean =>
  a.cells.every((cell, i) => cell === b.cells[i]);

/** What the cells of a row would say as headers. */
function kindsOf(row: SampleRow, below: readonly SampleRow[]): (HeaderKind | undefined)[] {
  return row.cells.slice(0, MAX_CELLS_JUDGED).map((cell, column) => {
    const kind = hasKnownName(cell) ? undefined : headerKind(cell);
    if (!kind || saysName(kind)) return kind;
    // "Member" is a value, not a header, in a column that has it again.
    return below.some((r) => r.cells[column] === cell && !isRepeat(r, row)) ? undefined : kind;
  });
}

/** The header of a plain list is a few words, with nothing but titles above it. */
function headsList(rows: readonly SampleRow[], index: number, named: boolean): boolean {
  const [row, above] = [rows[index]!, rows.slice(0, index)];
  const text = row.cells.join(' ');
  if (/\d/.test(text) || wordsOf(text).length > (named ? 4 : 1)) return false;
  if (!named) {
    // Price and Street are also family names.
    const isAmongNames = rows.some(({cells}) => cells.some(hasKnownName));
    return index === 0 && (headerKind(text) === 'person' || !isAmongNames);
  }
  if (above.some(({cells}) => cells.some(hasKnownName))) return false;
  if (index === 1 && /^(?:full )?names?$/i.test(text)) return true;
  return above.every((r, i) => isTitle(r, rows[i + 1]!)) || row.line > above.at(-1)!.line + 1;
}

/** Text over a column of numbers, dates or addresses is a header in any language. */
function headsData(cell: string, column: number, below: readonly SampleRow[]): boolean {
  const values = below.map(({cells}) => cells[column] ?? '').filter(Boolean);
  return isNameLike(cell.replace(/[\d_]/g, '')) && !isData(cell) && share(values, isData) >= 0.8;
}

/** How surely a row is the header; 0 if it is not. */
function headerScore(rows: readonly SampleRow[], index: number, width: number): number {
  const [row, below] = [rows[index]!, rows.slice(index + 1)];
  const cells = row.cells.slice(0, MAX_CELLS_JUDGED);
  const kinds = kindsOf(row, below);
  const [filled, named] = [filledCount(row), kinds.some(saysName)];
  const isAtTop = rows.slice(0, index).every((above) => filledCount(above) < 0.75 * width);
  const isFirstFullRow = isAtTop && filled >= width && width > 1;
  const contrasts = cells.filter((cell, i) => isFirstFullRow && headsData(cell, i, below));
  const known = cells.filter((_cell, i) => kinds[i]);
  const signs = known.length + 2 * contrasts.length;
  if (signs === 0) return 0;
  const [data, names] = [cells.filter(isData).length, cells.filter(hasKnownName).length];
  const score = known.length + (named ? 2 : 0) + Math.min(1, filled / width) - Math.min(1, data);
  if (width === 1 && filled === 1) return headsList(rows, index, named) ? score : 0;
  if (named) return isAtTop || signs > data + names ? score : 0;
  const bare = known.filter((cell) => !cell.includes(' '));
  // "Player" before a row of years.
  if (isFirstFullRow && names === 0 && bare.some((cell) => headerKind(cell) === 'person'))
    return score;
  // "Green jersey" holds a name, but does not outweigh the headers beside it.
  if (filled < 2 || signs <= 2 * (data + names)) return 0;
  return signs > 1 || (isAtTop && bare.length > 0) ? score : 0;
}

/** The header among a file's first rows, if it has one. `wanted` are headers that the user named. */
export function findHeader(
  rows: readonly SampleRow[],
  wanted: readonly string[],
): SampleRow | undefined {
  const width = mode(rows.map(filledCount));
  let [header, best]: [SampleRow | undefined, number] = [undefined, 0];
  for (const [index, row] of rows.slice(0, MAX_ROWS_ABOVE_HEADER).entries()) {
    const hasWanted = wanted.some((name) => row.cells.some((cell) => isCalled(cell, name)));
    const score = headerScore(rows, index, width) + (hasWanted ? MAX_CELLS_JUDGED : 0);
    if (score > best) [header, best] = [row, score];
  }
  return header;
}

/** How many of the first rows of a file without a header are titles. */
export function countTitles(rows: readonly SampleRow[]): number {
  let count = 0;
  while (count + 1 < rows.length && isTitle(rows[count]!, rows[count + 1]!)) count++;
  return count;
}
