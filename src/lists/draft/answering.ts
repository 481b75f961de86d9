// Answers to the questions about rows. Like the edits in `changes.ts`, they give a `Change`.
import {type Asked, partsOf} from '../questions/question.js';
import {keyOf} from '../questions/spelling.js';
import type {Answer} from '../review/answers.js';
import {answerOf} from '../review/cell-review.js';
import type {Steps} from '../steps.js';
import {type Draft, STEP_ROWS} from './draft.js';
import {type Change, type RowChanges, UNTOUCHED, withOwnCells} from './row-state.js';

/** The answer to a question for some of its rows. */
export interface Decision {
  readonly asked: Asked;
  readonly choice: string;
  readonly rows: readonly number[];
}

/** Gives answers, or changes earlier ones. */
export function* answer(draft: Draft, decisions: readonly Decision[]): Steps<Change> {
  const changes: RowChanges = new Map();
  for (const {asked, choice, rows} of decisions) {
    const meant = new Set(rows);
    for (const [{question, ...part}, own] of partsOf(asked, choice))
      for (const row of [...part.rows, ...part.answers.keys()].filter((one) => meant.has(one))) {
        const before = draft.states.get(row);
        const {cells, answers, isRemoved} = changes.get(row)?.[1] ?? before ?? UNTOUCHED;
        const state = {
          cells,
          answers: new Map(answers).set(question.key, own),
          isRemoved: question.removes?.(row, own) ?? isRemoved,
        };
        const after = withOwnCells(state, draft.sectionOf(row), draft.unansweredCells(row));
        changes.set(row, [before, after]);
        if (changes.size % STEP_ROWS === 0) yield 0;
      }
  }
  return {rows: changes};
}

/** Answers every open question about rows with its first choice. */
export function takeGuesses(draft: Draft): Steps<Change> {
  const guesses = draft.findings.questions
    .open()
    .filter(({question}) => !question.chooseColumns)
    .map((asked) => ({asked, choice: asked.question.choices[0]!, rows: [...asked.rows]}));
  return answer(draft, guesses);
}

/** The spellings that a change chooses for people, to be remembered for later lists. */
export function spellingsChosenIn({rows}: Change): Answer[] {
  const chosen: Answer[] = [];
  for (const [before, after] of rows.values())
    for (const {doubts} of after?.cells.values() ?? [])
      for (const doubt of doubts) {
        const spelling = after!.answers.get(keyOf(doubt));
        if (spelling !== before?.answers.get(keyOf(doubt))) chosen.push(answerOf(doubt, spelling!));
      }
  return chosen;
}
