// "The same person?": one question for each group of rows that may be one person.
import type {DuplicateGroup} from '../duplicates/find-duplicates.js';
import {rowsOfRecord} from '../duplicates/people.js';
import type {Table} from '../formats/table.js';
import type {Question} from './question.js';

/** Each choice but `KEEP_ALL` is the place in the group of the one to keep. */
export interface DuplicateQuestion extends Question {
  readonly kind: 'duplicate';
  readonly group: DuplicateGroup;
  /** Those of the group, and the further rows of their vCards, which go with them. */
  readonly rows: readonly number[];
  /** Whether the row that a choice keeps has since been removed in another way. Then it removes none. */
  isVoid(choice: string): boolean;
}

/** Whether a row has been removed, but not by the answer to the question with this key. */
export type IsGone = (row: number, key: string) => boolean;

export const KEEP_ALL = 'all';
/** No more rows fit side by side, and none may be removed unseen. */
const MOST_ROWS = 4;

function questionFor(group: DuplicateGroup, table: Table, isGone: IsGone): DuplicateQuestion {
  const key = `duplicate:${group.map(({row}) => row).join()}`;
  const records = group.map(({row}) => rowsOfRecord(table, row));
  const isVoid = (choice: string): boolean =>
    choice !== KEEP_ALL && isGone(group[Number(choice)]!.row, key);
  return {
    kind: 'duplicate',
    key,
    group,
    rows: records.flat(),
    choices: [KEEP_ALL, ...(table.canResize ? [...group.keys()].map(String) : [])],
    fewestRows: 1 + Math.max(...records.map(({length}) => length)),
    isVoid,
    removes: (row, choice) =>
      choice !== KEEP_ALL && !isVoid(choice) && !records[Number(choice)]!.includes(row),
  };
}

/** A large group is asked about in even parts. The next search compares the rows that are left. */
export function duplicateQuestions(
  group: DuplicateGroup,
  table: Table,
  isGone: IsGone,
): DuplicateQuestion[] {
  const count = Math.ceil(group.length / MOST_ROWS);
  const startOf = (part: number): number => Math.ceil((part * group.length) / count);
  return Array.from({length: count}, (_none, part) =>
    questionFor(group.slice(startOf(part), startOf(part + 1)), table, isGone),
  );
}
