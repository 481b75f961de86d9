import type {Draft} from '../../../lists/draft/draft.js';
import type {Column, Section} from '../../../lists/layout/section.js';
import type {NewColumn} from '../../../lists/split/new-columns.js';

/** A column of the file. `place` is its place among the name columns, or -1. */
export interface FileColumn {
  readonly column: Column;
  readonly place: number;
}

/** All that decides which widgets a table's view has. */
export interface TableShape {
  readonly section: Section;
  readonly columns: readonly FileColumn[];
  readonly newColumns: readonly NewColumn[];
  readonly isNarrow: boolean;
  readonly showsOld: boolean;
}

/** A view makes 200 cells for each column, so a wide table shows only its first ones beside the names. */
const MAX_OTHER_COLUMNS = 10;

/** A vCard has a column for every part of a name, and most are empty. */
function shownNames(draft: Draft, {nameColumns}: Section): FileColumn[] {
  const all = nameColumns.map((column, place) => ({column, place}));
  if (!draft.table.reading.hasFixedColumns) return all;
  const {filled} = draft.findings.cellCounts(nameColumns);
  return all.filter(({place}) => filled[place]! > 0);
}

/** The columns of a section that the table shows, in the file's order. `at` is the section's place. */
function shownColumns(draft: Draft, at: number): FileColumn[] {
  const section = draft.sections[at]!;
  const isIn = (columns: readonly Column[], {index}: Column): boolean =>
    columns.some((column) => column.index === index);
  const isFilled = ({index, sample}: Column): boolean =>
    sample !== '' || draft.added.some((row) => row.section === at && row.cells.get(index));
  const offered = draft.table.sections[at]!.offeredColumns ?? [];
  const others = section.columns
    .filter((column) => !isIn(section.nameColumns, column) && isFilled(column))
    .filter((column, i) => i < MAX_OTHER_COLUMNS || isIn(offered, column))
    .map((column) => ({column, place: -1}));
  return [...shownNames(draft, section), ...others].sort((a, b) => a.column.index - b.column.index);
}

export function shapeOf(
  draft: Draft,
  at: number,
  isNarrow: boolean,
  showsOld: boolean,
): TableShape {
  const {sections, newColumns} = draft;
  return {section: sections[at]!, columns: shownColumns(draft, at), newColumns, isNarrow, showsOld};
}

export function isSameShape(one: TableShape, other: TableShape): boolean {
  const indexes = ({columns}: TableShape): string => columns.map(({column}) => column.index).join();
  const fields = ['section', 'newColumns', 'isNarrow', 'showsOld'] as const;
  return fields.every((field) => one[field] === other[field]) && indexes(one) === indexes(other);
}
