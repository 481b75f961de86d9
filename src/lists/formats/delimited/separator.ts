import {type Codec, skeleton} from '../../encoding/codec.js';
import {isPlaceOrFirm} from '../../layout/words/common-words.js';
import {headerKind, saysName} from '../../layout/words/header-kind.js';
import {findHeader} from '../../layout/sections/header.js';
import {type SampleRow, filledCount, sampleRows} from '../../layout/sections/sample.js';
import {isData, isNameLike} from '../../layout/columns/values.js';
import {mode, share, wordsOf} from '../../layout/words/words.js';
import {ProblemError} from '../../problem.js';
import {type Steps, finish} from '../../steps.js';
import {NO_SEPARATOR} from '../table.js';
import {parseCell} from './cell-syntax.js';
import {Grid} from './grid.js';

const SAMPLE_UNITS = 1 << 15;

/** In order of preference: commas are the likeliest to be part of a cell. */
const SEPARATORS = ['\t', ';', '|', ','];

interface Trial {
  readonly separator: string;
  readonly rows: readonly SampleRow[];
  readonly hasHeader: boolean;
  readonly score: number;
}

const SUFFIX = /^(?:[js]n?r|[ivx]+|esq|ph\.? ?d|m\.?d|dds|dr|prof|[mo]be)\.?$/i;

/** The separator that a first line such as `sep=;` declares to spreadsheets. */
export function declaredSeparator(bytes: Uint8Array, codec: Codec): string | undefined {
  const head = skeleton(bytes.subarray(0, 256 * codec.size), codec);
  return /^"?sep=([\t !#-/:-@[-`{-~])"?[,;\t]*(?:[\r\n]|$)/i.exec(head)?.[1];
}

/** Whether the commas are those of `Family, Given` or `Name, Jr.`. */
function isListWithCommas(grid: Grid, rows: readonly SampleRow[], hasOneHeader: boolean): boolean {
  const split = rows.filter(({cells}) => cells.length > 1);
  const isName = ({cells, row}: SampleRow): boolean =>
    cells.slice(0, 2).every(isNameLike) &&
    cells.slice(2).every((cell) => SUFFIX.test(cell)) &&
    !cells.some((_cell, column) => parseCell(grid.source(row, column)).quoted);
  const hasPlace = ({cells}: SampleRow): boolean => wordsOf(cells[1]!).some(isPlaceOrFirm);
  const isSpaced = ({row}: SampleRow): boolean => /^\s/.test(grid.source(row, 1));
  const mostAreSplit = split.length > rows.length / 2;
  if (share(split, isName) < (mostAreSplit ? 0.6 : 0.5)) return false;
  if (!mostAreSplit || hasOneHeader) return true;
  return share(split, isSpaced) >= 0.5 && (split.length === 1 || share(split, hasPlace) < 0.5);
}

function judge(grid: Grid, wanted: readonly string[]): Trial | undefined {
  const {separator, badQuotes} = grid;
  const all = sampleRows(grid, 0, grid.rowCount);
  const header = findHeader(all, wanted);
  const hasHeader = header !== undefined && header.cells.length > 1;
  const rows = hasHeader ? all.slice(all.indexOf(header)) : all;
  const split = rows.filter(({cells}) => cells.length > 1);
  if (split.length === 0) return undefined;
  const isSplit = split.length / rows.length;
  if (!hasHeader) {
    if (separator === ',' && isListWithCommas(grid, rows, header !== undefined)) return undefined;
    // A stray separator in a list, or one left at the end of a line, does not make a table.
    const hasData = split.some(({cells}) => cells.slice(1).some(isData));
    if (isSplit < (hasData ? 0.25 : 0.5) || (isSplit < 1 && split.length < 2)) return undefined;
    if (isSplit < 1 && split.every((row) => filledCount(row) === 1)) return undefined;
  }
  const width = mode(split.map(({cells}) => cells.length));
  const isEven = share(rows, ({cells}) => cells.length === width);
  const kinds = hasHeader ? header.cells.map(headerKind) : [];
  const headerScore = kinds.filter(Boolean).length / 2 + (kinds.some(saysName) ? 1 : 0);
  const score = isSplit + isEven + headerScore - (badQuotes?.isMalformed ? 2 : 0);
  return {separator, rows, hasHeader, score};
}

/** Whether the commas that `trial` leaves in its cells could not be those of prose or numbers. */
function hasBareCommas({rows}: Trial): boolean {
  const isBare = (cell: string): boolean => /,\S/.test(cell.replace(/\d,(?=\d)/g, ''));
  return rows.every(({cells}) => cells.some(isBare));
}

/** What separates the cells; `NO_SEPARATOR` for a plain list. `wanted` are headers to look for. */
export function* findSeparator(
  bytes: Uint8Array,
  codec: Codec,
  wanted: readonly string[],
): Steps<string> {
  const head = bytes.subarray(0, SAMPLE_UNITS * codec.size);
  const trials: Trial[] = [];
  for (const separator of SEPARATORS) {
    if (!head.includes(separator.charCodeAt(0))) continue;
    const grid = finish(new Grid(head, codec, separator).scan());
    yield SEPARATORS.indexOf(separator) / SEPARATORS.length;
    const trial = judge(grid, wanted);
    if (trial) trials.push(trial);
    yield SEPARATORS.indexOf(separator) / SEPARATORS.length;
  }
  const [best, second] = trials.sort((a, b) => b.score - a.score);
  if (!best) return NO_SEPARATOR;
  const isTie = second?.separator === ',' && second.score === best.score;
  if (isTie && best.separator !== '\t' && hasBareCommas(best)) {
    const choices = [best, second].map(({separator, rows}) => ({separator, cells: rows[0]!.cells}));
    throw new ProblemError({code: 'ambiguous-separator', line: best.rows[0]!.line, choices});
  }
  return best.separator;
}
