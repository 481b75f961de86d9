// The user's work on a draft as plain data. This is a stored format: only optional fields may be added.
import {type CellDoubt, type CellReview, cellReview} from '../review/cell-review.js';
import {COLUMN_KINDS, type NewColumn} from '../split/new-columns.js';
import type {Steps} from '../steps.js';
import {type Draft, STEP_ROWS} from './draft.js';
import type {Change, RowState} from './row-state.js';

/** A `CellDoubt` without the evidence for it. */
interface StoredDoubt {
  readonly start: number;
  readonly end: number;
  readonly firstWord: number;
  readonly endWord?: number;
  readonly spellings: readonly string[];
  readonly person?: string;
}

interface StoredRow {
  /** Its number in the table or, for an added row, the place of its section. */
  readonly at: number;
  /** For an added row: its cells as they were typed, by column index. */
  readonly added?: readonly (readonly [number, string])[];
  /** `RowState.cells`: the column index, the text and its doubts. */
  readonly cells: readonly (readonly [number, string, readonly StoredDoubt[]])[];
  readonly answers: readonly (readonly [string, string])[];
  readonly isRemoved: boolean;
}

export interface Snapshot {
  readonly rows: readonly StoredRow[];
  readonly newColumns?: readonly NewColumn[];
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isIndex: Check = (value) => Number.isInteger(value) && (value as number) >= 0;
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const tupleOf =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) && checks.every((check, i) => check(value[i]));
const objectOf =
  (checks: Record<string, Check>): Check =>
  (value) =>
    Object.entries(checks).every(([name, check]) =>
      check((value as Record<string, unknown> | null | undefined)?.[name]),
    );
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);

const isSpellings: Check = (value) => listOf(isText)(value) && tupleOf(isText)(value);
const isDoubt = objectOf({
  start: isIndex,
  end: isIndex,
  firstWord: isIndex,
  endWord: optional(isIndex),
  spellings: isSpellings,
  person: optional(isText),
});
const isRow = objectOf({
  at: isIndex,
  added: optional(listOf(tupleOf(isIndex, isText))),
  cells: listOf(tupleOf(isIndex, isText, listOf(isDoubt))),
  answers: listOf(tupleOf(isText, isText)),
  isRemoved: (value) => typeof value === 'boolean',
});

const isNewColumn = objectOf({
  kind: (value) => COLUMN_KINDS.some((kind) => kind === value),
  header: isText,
});

export const isEmptySnapshot = ({rows, newColumns}: Snapshot): boolean =>
  rows.length === 0 && !newColumns;

export const isSnapshot = (value: unknown): value is Snapshot =>
  objectOf({rows: listOf(isRow), newColumns: optional(listOf(isNewColumn))})(value);

function storeDoubt({start, end, firstWord, endWord, spellings, person}: CellDoubt): StoredDoubt {
  return {start, end, firstWord, endWord, spellings, person};
}

export function* snapshotOf(draft: Draft): Steps<Snapshot> {
  const rows: StoredRow[] = [];
  for (const [row, {cells, answers, isRemoved}] of [...draft.states].sort(([a], [b]) => a - b)) {
    const added = draft.added[row - draft.table.rowCount];
    if (added && isRemoved) continue;
    rows.push({
      ...(added ? {at: added.section, added: [...added.cells]} : {at: row}),
      cells: [...cells].map(([index, {after, doubts}]) => [index, after, doubts.map(storeDoubt)]),
      answers: [...answers],
      isRemoved,
    });
    if (rows.length % STEP_ROWS === 0) yield rows.length / draft.states.size;
  }
  return draft.newColumns.length > 0 ? {rows, newColumns: draft.newColumns} : {rows};
}

function restoreCells(draft: Draft, row: number, {cells}: StoredRow): RowState['cells'] {
  const reviewed = draft.unansweredCells(row);
  const known = reviewed.flatMap(({doubts}) => doubts);
  // The evidence for a doubt is not stored, and comes from the new review.
  const restoreDoubt = (stored: StoredDoubt): CellDoubt => ({
    ...known.find((doubt) => doubt.spellings.join() === stored.spellings.join()),
    ...stored,
    endWord: stored.endWord,
  });
  return new Map(
    cells.map(([index, text, doubts]): [number, CellReview] => [
      index,
      cellReview(draft.rows.cell(row, index), text, {doubts: doubts.map(restoreDoubt)}),
    ]),
  );
}

/**
 * The change that does a snapshot's work again, for a new draft of the same table. Rows that the table
 * does not have are left out.
 */
export function* restore(draft: Draft, snapshot: Snapshot): Steps<Change> {
  const rows = new Map<number, readonly [RowState | undefined, RowState]>();
  for (const stored of snapshot.rows) {
    const {at, added, answers, isRemoved} = stored;
    if (at >= (added ? draft.sections.length : draft.table.rowCount)) continue;
    const row = added ? draft.rowCount : at;
    if (added) draft.added.push({section: at, cells: new Map(added)});
    const cells = restoreCells(draft, row, stored);
    rows.set(row, [draft.states.get(row), {cells, answers: new Map(answers), isRemoved}]);
    if (rows.size % STEP_ROWS === 0) yield rows.size / snapshot.rows.length;
  }
  return {rows, newColumns: snapshot.newColumns && [draft.newColumns, snapshot.newColumns]};
}
