// The steps that a user can take. Each gives a `Change` for `Draft.apply`.
import type {Steps} from '../steps.js';
import {
  type CellDoubt,
  type CellReview,
  answered,
  cellReview,
  concernsCell,
} from '../review/cell-review.js';
import {type Change, type Draft, type RowState, STEP_ROWS} from './draft.js';
import {newRow} from './new-row.js';
import {keyOf} from '../questions/questions.js';

/** A name to add: as it was typed or pasted, and how it was shown if the user has seen it. */
export interface NewName {
  readonly typed: string;
  readonly shown?: string;
}

type Rewrite = (cells: readonly CellReview[], row: number) => readonly CellReview[];

function* rewriteRows(draft: Draft, rows: Iterable<number>, rewrite: Rewrite): Steps<Change> {
  const change = new Map<number, readonly [RowState | undefined, RowState]>();
  let seen = 0;
  for (const row of rows) {
    const state = draft.states.get(row);
    const old = draft.cells(row);
    const {nameColumns} = draft.sectionOf(row);
    const own = rewrite(old, row).flatMap((cell, place) =>
      cell === old[place] ? [] : [[nameColumns[place]!.index, cell] as const],
    );
    if (own.length > 0)
      change.set(row, [
        state,
        {cells: new Map([...(state?.cells ?? []), ...own]), isRemoved: false},
      ]);
    if (++seen % STEP_ROWS === 0) yield 0;
  }
  return change;
}

/** The cell with those doubts settled for which `answerTo` has a spelling. */
function settled(cell: CellReview, answerTo: (doubt: CellDoubt) => string | undefined): CellReview {
  const doubt = cell.doubts.find((one) => answerTo(one) !== undefined);
  return doubt ? settled(answered(cell, doubt, answerTo(doubt)!), answerTo) : cell;
}

/** Answers a question for some of its rows. */
export function answer(
  draft: Draft,
  key: string,
  spelling: string,
  rows: Iterable<number>,
): Steps<Change> {
  return rewriteRows(draft, rows, (cells) =>
    cells.map((cell) => settled(cell, (doubt) => (keyOf(doubt) === key ? spelling : undefined))),
  );
}

export function takeGuesses(draft: Draft): Steps<Change> {
  return rewriteRows(draft, draft.findings.tally.rows('open'), (cells) =>
    cells.map((cell) => settled(cell, ({spellings}) => spellings[0])),
  );
}

/** Gives some of a row's cells, by their place among the name columns, a text of the user's. */
export function setTexts(
  draft: Draft,
  row: number,
  texts: ReadonlyMap<number, string>,
): Steps<Change> {
  return rewriteRows(draft, [row], (cells) => {
    const ended = [...texts.keys()].flatMap((place) => cells[place]!.doubts.map(keyOf));
    return cells.map((cell, place) => {
      const text = texts.get(place);
      // `Dam` has no doubt of its own once `van` is settled.
      if (text === undefined)
        return settled(cell, (doubt) =>
          ended.includes(keyOf(doubt)) && !concernsCell(doubt) ? doubt.spellings[0] : undefined,
        );
      return text === cell.after && cell.doubts.length === 0 ? cell : cellReview(cell.before, text);
    });
  });
}

export function removeRow(draft: Draft, row: number): Change {
  const state = draft.states.get(row);
  return new Map([[row, [state, {cells: state?.cells ?? new Map(), isRemoved: true}]]]);
}

/** Adds a row for each name to a section, to be reviewed like any other. */
export function* addRows(draft: Draft, section: number, names: Iterable<NewName>): Steps<Change> {
  const change = new Map<number, readonly [undefined, RowState]>();
  const {nameColumns} = draft.sections[section]!;
  for (const {typed, shown} of names) {
    const row = draft.rowCount;
    const cells = new Map<number, string>();
    draft.added.push({section, cells});
    // Where a name divides is told by its capitals.
    const formatted = shown ?? draft.rulesOf(row).rules.format(typed);
    for (const [index, text] of newRow(typed, formatted, nameColumns)) cells.set(index, text);
    const own = new Map<number, CellReview>();
    if (shown !== undefined) {
      // What the user has seen and accepted is neither changed nor asked about again.
      const wanted = newRow(shown, shown, nameColumns);
      draft.cells(row).forEach(({before, after, doubts, notAName}, place) => {
        const {index} = nameColumns[place]!;
        const text = wanted.get(index) ?? '';
        if (text !== after || doubts.length > 0 || notAName)
          own.set(index, cellReview(before, text));
      });
    }
    change.set(row, [undefined, {cells: own, isRemoved: false}]);
    if (change.size % STEP_ROWS === 0) yield 0;
  }
  return change;
}
