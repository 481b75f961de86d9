// The rows at the top and the foot of a section that may not be its data.
import {followsGap, isBlank} from './breaks.js';
import {headerKind} from '../words/header-kind.js';
import {isEverydayWord, personOrThing} from '../cells/person-or-thing.js';
import {type SampleRow, filledCount, sampleRow} from './sample.js';
import type {Column, TextRows} from '../section.js';
import {isData, isNameLike} from '../columns/values.js';
import {mode, share, wordsOf} from '../words/words.js';

const MAX_FOOTER_ROWS = 30;

const namesIn = ({cells}: SampleRow, columns: readonly Column[]): string[] =>
  columns.map(({index}) => cells[index] ?? '').filter(Boolean);
const isPerson = (text: string): boolean => personOrThing(text) === 'person';

/** The row after the last one of data. Below it are only notes, totals and blank rows. */
export function endOfData(
  rows: TextRows,
  sample: readonly SampleRow[],
  end: number,
  nameColumns: readonly Column[],
): number {
  const usual = Math.max(mode(sample.slice(0, 3).map(filledCount)), mode(sample.map(filledCount)));
  let dataEnd = end;
  // Whether all the rows from here to `dataEnd` could be notes, should a gap set them apart.
  for (
    let row = end - 1, seen = 0;
    row > (sample[0]?.row ?? end) && seen < MAX_FOOTER_ROWS;
    row--
  ) {
    if (isBlank(rows, row)) continue;
    seen++;
    const found = sampleRow(rows, row);
    const names = namesIn(found, nameColumns);
    const isThing = names.some((name) =>
      !isNameLike(name)
        ? !isData(name) && name.split(' ').length > 3
        : personOrThing(name) === 'thing',
    );
    const isSparse = filledCount(found) <= usual / 2;
    if (!isThing && (names.some(isPerson) || !isSparse)) break;
    const isSetApart = followsGap(rows, row);
    const isNote = isThing ? isSparse || isSetApart : isSetApart && found.cells.length === 1;
    // In a plain list, a gap says little.
    if (
      isNote &&
      (usual > 1 ||
        wordsOf(names.join(' ')).filter(isEverydayWord).length > 1 ||
        !isNameLike(names[0]!))
    )
      dataEnd = row;
    else if (!isSparse) break;
  }
  return dataEnd;
}

/** Whether the first row of a table in which we found no header could be one all the same. */
export function mayStartWithHeader(
  [first, ...rest]: readonly SampleRow[],
  nameColumns: readonly Column[],
): boolean {
  if (!first || rest.length === 0 || first.cells.some(isData)) return false;
  const names = namesIn(first, nameColumns);
  const recurs = first.cells.some(
    (cell, i) => cell !== '' && rest.some(({cells}) => cells[i] === cell),
  );
  if (recurs || names.every(isPerson)) return false;
  const isShort = (text: string): boolean => !/\s/.test(text);
  const below = rest.map((row) => namesIn(row, nameColumns));
  if (names.every(isShort) && share(below.flat(), isShort) < 0.5) return true;
  if (names.some(isPerson)) return false;
  const hasHeaderWord = first.cells.some(
    (cell) => personOrThing(cell) === 'thing' || (isShort(cell) && headerKind(cell)),
  );
  if (hasHeaderWord && first.cells.length === names.length) return true;
  // One unfamiliar name of several words, above a list, is a name.
  return (
    (first.cells.length > 1 || isShort(names[0]!)) &&
    share(below, (all) => all.some(isPerson)) >= 0.7
  );
}

/** Whether a table of several columns was saved as one, with each whole row in a cell. */
export function isPacked(sample: readonly SampleRow[]): boolean {
  if (sample.some(({cells}) => cells.length > 1)) return false;
  return [',', ';', '\t', '|'].some((separator) => {
    const split = sample.map(({cells}) => cells[0]!.split(separator));
    const width = mode(split.map(({length}) => length));
    if (width < 2 || share(split, ({length}) => length === width) < 0.8) return false;
    // The comma of `Lee, Ann` has a space after it.
    const isBare = share(split, (cells) => !/^\s/.test(cells[1] ?? '')) >= 0.8;
    const hasHeader = split[0]!.filter(headerKind).length > 1;
    const hasData = share(split, (cells) => cells.some(isData)) >= 0.5;
    return split.length > 1 && (hasData || (isBare && (hasHeader || width > 2)));
  });
}
