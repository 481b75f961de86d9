import {headerKind, saysName} from './header-kind.js';
import {type SampleRow, filledCount} from './sample.js';
import {hasKnownName, isData, isNameLike} from './values.js';
import {fold, mode, share, wordsOf} from './words.js';

const MAX_ROWS_ABOVE_HEADER = 25;
const MAX_CELLS_JUDGED = 50;

/** Whether the user means this header by `wanted`, whatever the case, accents and spacing. */
export function isCalled(header: string, wanted: string): boolean {
  const key = (text: string): string => fold(text).replace(/[\s_-]+/g, '');
  return key(header) !== '' && key(header) === key(wanted);
}

/** Whether a row is prose about the table. Without the blank line, it must be plainly so. */
function isTitle(row: SampleRow, next: SampleRow): boolean {
  const text = row.cells.find(Boolean)!;
  if (filledCount(row) > 1 || hasKnownName(text)) return false;
  if (/^(?:#\s|```)|:$/.test(text)) return true;
  if (isData(text) || text.startsWith('=')) return false;
  const isAboutPeople = wordsOf(text).some((word) =>
    /^(?:person|name)$/.test(headerKind(word) ?? ''),
  );
  const standsApart = next.line > row.line + 1 || filledCount(next) > 1;
  return standsApart ? isAboutPeople || !isNameLike(text) : isAboutPeople && /\s/.test(text);
}

/** How surely a row is the header, by the words in it; 0 if it is not. */
function headerScore(rows: readonly SampleRow[], index: number, width: number): number {
  const row = rows[index]!;
  const cells = row.cells.slice(0, MAX_CELLS_JUDGED);
  const below = rows.slice(index + 1);
  const kinds = cells.map((cell, column) => {
    const kind = cell === '' || hasKnownName(cell) ? undefined : headerKind(cell);
    // "Member" is a value, not a header, in a column that has it again.
    return kind && (saysName(kind) || !below.some((r) => r.cells[column] === cell))
      ? kind
      : undefined;
  });
  const [known, named] = [kinds.filter(Boolean).length, kinds.some(saysName)];
  if (known === 0) return 0;
  const filled = filledCount(row);
  // Above the header are titles and details of the export, but nothing like a row of people.
  const above = rows.slice(0, index).filter((r) => filledCount(r) >= width);
  if (width === 1) {
    const isFirst =
      above.every((r, i) => isTitle(r, rows[i + 1]!)) || row.line > rows[index - 1]!.line + 1;
    const isBare = wordsOf(cells.join(' ')).length <= (named ? 4 : 1) && !/\d/.test(cells.join(''));
    const isAfterNames = above.some((r) => r.cells.some(hasKnownName));
    if (!isFirst || isAfterNames || !isBare || !(named || kinds.includes('person'))) return 0;
  } else {
    const looksLikeData = cells.some(isData) || cells.some(hasKnownName);
    if (named ? looksLikeData && known < 2 && above.length > 0 : looksLikeData) return 0;
    if (!named && (filled < 2 || (above.length > 0 && known < 2))) return 0;
  }
  return known + (named ? 2 : 0) + Math.min(1, filled / width) - (cells.some(isData) ? 1 : 0);
}

/** A first full row of text over columns of numbers, dates or addresses is a header in any tongue. */
function headerByContrast(rows: readonly SampleRow[], width: number): SampleRow | undefined {
  const index = rows.findIndex((row) => filledCount(row) >= width);
  const row = rows[index];
  if (!row || width < 2 || row.cells.some(isData) || row.cells.some(hasKnownName)) return undefined;
  const contrasts = row.cells.slice(0, MAX_CELLS_JUDGED).some((cell, column) => {
    const values = rows.slice(index + 1).map(({cells}) => cells[column] ?? '');
    return isNameLike(cell.replace(/[\d_]/g, '')) && share(values.filter(Boolean), isData) >= 0.8;
  });
  return contrasts ? row : undefined;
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
  return header ?? headerByContrast(rows, width);
}

/** How many of the first rows of a file without a header are titles. */
export function countTitles(rows: readonly SampleRow[]): number {
  let count = 0;
  while (count + 1 < rows.length && isTitle(rows[count]!, rows[count + 1]!)) count++;
  return count;
}
