// The edits that a user can make. Each gives a `Change` for `Draft.apply`.
import {answersThatGive, keyOf, settled} from '../questions/spelling.js';
import {type CellReview, cellReview, concernsCell} from '../review/cell-review.js';
import type {NewColumn} from '../split/new-columns.js';
import type {RowName} from '../split/row-name.js';
import {type Steps, within} from '../steps.js';
import {type Draft, STEP_ROWS} from './draft.js';
import {newRow} from './new-row.js';
import {type Change, type RowChanges, UNTOUCHED, withOwnCells} from './row-state.js';

/** A name to add: as it was typed or pasted, and how it was shown if the user has seen it. */
export interface NewName {
  readonly typed: string;
  readonly shown?: string;
  /** The other cells of its row, by column index. */
  readonly cells?: ReadonlyMap<number, string>;
}

/**
 * Gives some of a row's cells, by their place among the name columns, a text of the user's. A text that
 * is one of the spellings in doubt answers that question for the row.
 */
export function setTexts(draft: Draft, row: number, texts: ReadonlyMap<number, string>): Change {
  const before = draft.states.get(row);
  const [shown, cells] = [draft.cells(row), draft.unansweredCells(row)];
  const answers = new Map(before?.answers);
  const typed = new Map<number, string>();
  let isChanged = false;
  for (const [place, text] of texts) {
    if (text === shown[place]!.after && !shown[place]!.doubts.some(concernsCell)) continue;
    isChanged = true;
    const meant = answersThatGive(cells[place]!, text);
    if (meant) for (const [key, spelling] of meant) answers.set(key, spelling);
    else typed.set(place, text);
  }
  if (!isChanged) return {rows: new Map()};
  const ended = [...typed.keys()].flatMap((place) => cells[place]!.doubts.map(keyOf));
  const own = cells.map((cell, place) => {
    if (typed.has(place)) return cellReview(cell.before, typed.get(place)!);
    // Once another word is typed in place of `van`, there is nothing left to ask about `Dam`.
    return settled(cell, (doubt) =>
      ended.includes(keyOf(doubt)) && !concernsCell(doubt) ? doubt.spellings[0] : undefined,
    );
  });
  const state = {...(before ?? UNTOUCHED), answers};
  return {rows: new Map([[row, [before, withOwnCells(state, draft.sectionOf(row), cells, own)]]])};
}

export function removeRow(draft: Draft, row: number): Change {
  const state = draft.states.get(row);
  return {rows: new Map([[row, [state, {...(state ?? UNTOUCHED), isRemoved: true}]]])};
}

/** Adds columns made from the names, in place of any that were added before. */
export const setNewColumns = (draft: Draft, columns: readonly NewColumn[]): Change => ({
  rows: new Map(),
  newColumns: [draft.newColumns, columns],
});

/** Adds a row for each name to a section, to be reviewed like any other. */
export function* addRows(draft: Draft, section: number, names: Iterable<NewName>): Steps<Change> {
  const changes: RowChanges = new Map();
  const {nameColumns} = draft.sections[section]!;
  yield* within(0, 0, draft.prepareSplitters());
  for (const {typed, shown, cells: others} of names) {
    const row = draft.rowCount;
    const cells = new Map(others);
    draft.added.push({section, cells});
    const rules = draft.rulesOf(row);
    const parse = (corrected: string): RowName =>
      draft.splitterOf(row).parseCorrected(typed, corrected, rules);
    // The capitals show where the family name starts.
    const formatted = shown ?? rules.rules.format(typed);
    for (const [index, text] of newRow(typed, formatted, nameColumns, parse))
      cells.set(index, text);
    const own = new Map<number, CellReview>();
    if (shown !== undefined) {
      // What the user has seen and accepted is neither changed nor asked about again.
      const wanted = newRow(shown, shown, nameColumns, parse);
      draft.cells(row).forEach(({before, after, doubts, notAName}, place) => {
        const {index} = nameColumns[place]!;
        const text = wanted.get(index) ?? '';
        if (text !== after || doubts.length > 0 || notAName)
          own.set(index, cellReview(before, text));
      });
    }
    changes.set(row, [undefined, {...UNTOUCHED, cells: own}]);
    if (changes.size % STEP_ROWS === 0) yield 0;
  }
  return {rows: changes};
}
