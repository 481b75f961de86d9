import type {Column} from '../layout/section.js';
import type {Question} from '../questions/question.js';
import {spellingQuestions, withAnswers} from '../questions/spelling.js';
import {answeredName, splitQuestion} from '../questions/split.js';
import type {CellReview} from '../review/cell-review.js';
import type {Reviewer} from '../review/reviewer.js';
import {newCells} from '../split/new-columns.js';
import {type RowState, UNTOUCHED} from './row-state.js';
import type {TableReview} from './table-review.js';

/** What a draft holds about one row. */
export interface DraftRow {
  readonly row: number;
  /** Its section's place in the table. */
  readonly section: number;
  readonly state: RowState | undefined;
  readonly isAdded: boolean;
  /** The questions about it that came from `Draft.ask`. */
  readonly given: ReadonlyMap<string, Question> | undefined;
}

/** A row as it stands now. */
export interface RowFacts {
  /** The name columns of its section, and its cells in them: none if it is removed. */
  readonly columns: readonly Column[];
  readonly cells: readonly CellReview[];
  /** Its cells in the new columns, if it gets any. */
  readonly newCells: readonly string[] | undefined;
  /** Those that it raises, answered or not. */
  readonly questions: readonly Question[];
  readonly answers: ReadonlyMap<string, string>;
  readonly isEdited: boolean;
  /** Whether saving adds it to the file, or removes it from the file. */
  readonly isAdded: boolean;
  readonly isRemoved: boolean;
}

/** The rules' results for a row, but for the cells that the user has made their own. */
export function unansweredCells(reviewer: Reviewer, row: number, state?: RowState): CellReview[] {
  const cells = reviewer.review(row);
  const {nameColumns} = reviewer.section;
  return state ? cells.map((cell, at) => state.cells.get(nameColumns[at]!.index) ?? cell) : cells;
}

export function factsOf(
  review: TableReview,
  {row, section, state, isAdded, given}: DraftRow,
): RowFacts {
  const reviewer = review.reviewers[section]!;
  const {cells: own, answers} = state ?? UNTOUCHED;
  const isRemoved = state?.isRemoved ?? isAdded;
  const unanswered = isRemoved ? [] : unansweredCells(reviewer, row, state);
  const cells = state ? withAnswers(unanswered, answers) : unanswered;
  const questions: Question[] = spellingQuestions(unanswered);
  let newTexts: string[] | undefined;
  if (!isRemoved && review.getsNewCells(row, reviewer.section)) {
    const rules = reviewer.rulesOf(row);
    const name = review.splitters![section]!.split(cells, rules);
    const question = splitQuestion(name);
    if (question) questions.push(question);
    newTexts = newCells(review.newColumns, answeredName(name, answers), rules);
  }
  // A row that an answer removed stays with its question, so that the answer can be changed.
  given?.forEach((question) => {
    if (!isRemoved || answers.has(question.key)) questions.push(question);
  });
  return {
    columns: reviewer.section.nameColumns,
    cells,
    newCells: newTexts,
    questions,
    answers,
    isEdited: !isRemoved && (isAdded || own.size > 0),
    isAdded: isAdded && !isRemoved,
    isRemoved: isRemoved && !isAdded,
  };
}
