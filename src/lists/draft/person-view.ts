import {foldCase} from '../../names/text/fold-case.js';
import type {CellReview} from '../review/cell-review.js';
import type {Draft} from './draft.js';
import {peopleIn} from '../review/people.js';

/** A row as the window shows it: one name, and the rest as details. */
export interface PersonView {
  /** One for each name column. */
  readonly cells: readonly CellReview[];
  /** The filled cells of one of its names, in the order in which they are spoken. */
  readonly name: readonly CellReview[];
  /** Its other names, and then its other cells. */
  readonly details: readonly string[];
}

const MAX_DETAILS = 8;
const MAX_COLUMNS_SEARCHED = 100;

export const spoken = (name: readonly CellReview[]): string =>
  name.map(({after}) => after.trim()).join(' ');

/** If the row has several names, it shows the one with a cell that `isWanted`, or else the first. */
export function viewOf(
  draft: Draft,
  row: number,
  isWanted?: (cell: CellReview, place: number) => boolean,
): PersonView {
  const {columns, nameColumns} = draft.sectionOf(row);
  const cells = draft.cells(row);
  const names = peopleIn(nameColumns)
    .map(({core}) => core.filter((place) => cells[place]!.after.trim() !== ''))
    .filter((places) => places.length > 0);
  const chosen =
    names.find((places) => places.some((place) => isWanted?.(cells[place]!, place))) ??
    names[0] ??
    [];
  const cellsAt = (places: readonly number[]): CellReview[] => places.map((place) => cells[place]!);
  const name = cellsAt(chosen);
  const others = columns
    .slice(0, MAX_COLUMNS_SEARCHED)
    .filter(({index}) => !nameColumns.some((column) => column.index === index))
    .map(({index}) => draft.rows.cell(row, index).trim());
  const details = [...names.map((places) => spoken(cellsAt(places))), ...others]
    .filter((text) => text !== '' && foldCase(text) !== foldCase(spoken(name)))
    .slice(0, MAX_DETAILS);
  return {cells, name, details};
}
