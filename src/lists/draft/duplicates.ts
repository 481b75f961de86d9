// The search for duplicates, in a list as the user has edited it.
import {findDuplicates} from '../duplicates/find-duplicates.js';
import type {KnownDifferent} from '../duplicates/matcher.js';
import {type NameList, nameReader} from '../duplicates/people.js';
import {eachOf} from '../each-of.js';
import type {Section} from '../layout/section.js';
import {type DuplicateQuestion, duplicateQuestions} from '../questions/duplicate.js';
import {nameKey} from '../review/answers.js';
import {type Steps, within} from '../steps.js';
import type {Draft} from './draft.js';

function namesIn(draft: Draft): NameList {
  return {
    table: draft.table,
    sections: draft.sections,
    rowsIn(section) {
      const {start, end} = draft.sections[section]!;
      const added = draft.added.flatMap((one, i) =>
        one.section === section ? draft.table.rowCount + i : [],
      );
      const own = Array.from({length: end - start}, (_none, offset) => start + offset);
      return own.concat(added).filter((row) => !draft.isRemoved(row));
    },
    cell: (row, column) =>
      draft.states.get(row)?.cells.get(column)?.after ?? draft.rows.cell(row, column),
    nameOf: (_section, row) => draft.nameOf(row),
  };
}

/** The questions about rows that may be one person, but for those that are answered. It changes nothing. */
export function* searchDuplicates(
  draft: Draft,
  areDifferent: KnownDifferent,
): Steps<DuplicateQuestion[]> {
  yield* within(0, 0, draft.prepareSplitters());
  const groups = yield* findDuplicates(namesIn(draft), areDifferent);
  const isAnswered = (row: number, key: string): boolean =>
    draft.states.get(row)?.answers.has(key) === true;
  const isGone = (row: number, key: string): boolean =>
    draft.isRemoved(row) && !isAnswered(row, key);
  return groups
    .flatMap((group) => duplicateQuestions(group, draft.table, isGone))
    .filter(({key, rows}) => !rows.every((row) => isAnswered(row, key)));
}

export const askAll = (draft: Draft, questions: readonly DuplicateQuestion[]): Steps<void> =>
  eachOf(questions, (question) => draft.ask(question, question.rows));

/** For each section, its rows by the `nameKey` of the names that the file has. They never change. */
const rowsByName = new WeakMap<Section, Map<string, number[]>>();

function* indexOf(draft: Draft, place: number): Steps<Map<string, number[]>> {
  const section = draft.sections[place]!;
  let index = rowsByName.get(section);
  if (index) return index;
  index = new Map();
  const textOf = nameReader(section, (row, column) => draft.rows.cell(row, column));
  const rows = Array.from({length: section.end - section.start}, (_none, i) => section.start + i);
  yield* eachOf(rows, (row) => {
    const key = nameKey(textOf(row));
    if (!index.get(key)?.push(row)) index.set(key, [row]);
  });
  rowsByName.set(section, index);
  return index;
}

/** Of the rows from `firstNew` on, those whose name an earlier row has, in any case and order. */
export function* alreadyListed(draft: Draft, firstNew: number): Steps<number[]> {
  const list = namesIn(draft);
  const readers = draft.sections.map((section) => nameReader(section, list.cell));
  const keyOf = (row: number): string =>
    draft.isRemoved(row) ? '' : nameKey(readers[draft.sectionAt(row)]!(row));
  const indexes: Map<string, number[]>[] = [];
  for (const place of draft.sections.keys()) indexes.push(yield* indexOf(draft, place));
  const isInFile = (key: string): boolean =>
    indexes.some((index) => index.get(key)?.some((row) => keyOf(row) === key));
  // The rows that the user has edited or added are in no index.
  const seen = new Set<string>();
  const found: number[] = [];
  yield* eachOf(
    [...draft.states.keys()].sort((a, b) => a - b),
    (row) => {
      const key = keyOf(row);
      if (row >= firstNew && key !== '' && (seen.has(key) || isInFile(key))) found.push(row);
      seen.add(key);
    },
  );
  return found;
}
