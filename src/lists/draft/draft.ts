import type {Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {columnQuestions} from '../questions/column.js';
import type {Question} from '../questions/question.js';
import {spellingQuestions, withAnswers} from '../questions/spelling.js';
import type {CellReview} from '../review/cell-review.js';
import {rangeAt} from '../range-at.js';
import type {Reviewer, Rows} from '../review/reviewer.js';
import {reviewersOf} from '../review/reviewers.js';
import type {LocaleRules, RulesByLocale} from '../review/rules-by-locale.js';
import {type Steps, within} from '../steps.js';
import {Findings, type RowFacts} from './findings.js';
import {type AddedRow, type Change, type RowState, UNTOUCHED} from './row-state.js';

export type {Change};

export const STEP_ROWS = 100;

/**
 * A table with the changes proposed for it and the user's own. It holds only the latter: a row's
 * review is made again whenever it is wanted. Run one of its jobs at a time.
 */
export class Draft {
  findings = new Findings(0, []);
  /** The table's, with the columns that the user may have chosen. */
  sections: readonly Section[] = [];
  /** Rows past the table's own. One exists only while it has a state. */
  readonly added: AddedRow[] = [];
  readonly states = new Map<number, RowState>();
  /** The table's rows and the added ones, as they were before any change. */
  readonly rows: Rows;
  private reviewers: readonly Reviewer[] = [];
  /** By row, the questions that came from `ask`. */
  private readonly givenQuestions = new Map<number, Map<string, Question>>();

  private constructor(readonly table: Table) {
    const addedAt = (row: number): AddedRow | undefined =>
      row < table.rowCount ? undefined : this.added[row - table.rowCount];
    this.rows = {
      cell: (row, column) =>
        addedAt(row) ? (addedAt(row)!.cells.get(column) ?? '') : table.cell(row, column),
      cellCount: (row) => (addedAt(row) ? 0 : table.cellCount(row)),
      faultOf: (row, column) => (addedAt(row) ? undefined : table.faultOf(row, column)),
      keepsSpaces: (row, column) => !addedAt(row) && table.keepsSpaces?.(row, column) === true,
      values: (rows, column) => table.values(rows, column),
    };
  }

  static *of(table: Table, rulesByLocale: RulesByLocale, sections = table.sections): Steps<Draft> {
    const draft = new Draft(table);
    yield* draft.review(rulesByLocale, sections);
    return draft;
  }

  get rowCount(): number {
    return this.table.rowCount + this.added.length;
  }

  /** The language that the names showed, if its rules were used for that reason. */
  get namesLocale(): string | undefined {
    return this.reviewers.find(({namesLocale}) => namesLocale)?.namesLocale;
  }

  isAdded(row: number): boolean {
    return row >= this.table.rowCount;
  }

  isRemoved(row: number): boolean {
    return this.states.get(row)?.isRemoved ?? this.isAdded(row);
  }

  /** Whether the file can take other text in a cell: a workbook's formula or table label cannot. */
  isEditable(row: number, column: number): boolean {
    const fault = this.rows.faultOf(row, column);
    return fault !== 'formula' && fault !== 'placeholder';
  }

  /** The place of a row's section in the table. */
  sectionAt(row: number): number {
    if (this.isAdded(row)) return this.added[row - this.table.rowCount]!.section;
    return rangeAt(this.table.sections, row);
  }

  sectionOf(row: number): Section {
    return this.sections[this.sectionAt(row)]!;
  }

  rulesOf(row: number): LocaleRules {
    return this.reviewers[this.sectionAt(row)]!.rulesOf(row);
  }

  /** One for each name column of the row's section. */
  cells(row: number): CellReview[] {
    return withAnswers(this.unansweredCells(row), (this.states.get(row) ?? UNTOUCHED).answers);
  }

  /** The cells without the row's answers, and so with all their doubts. */
  unansweredCells(row: number, reviewer = this.reviewers[this.sectionAt(row)]!): CellReview[] {
    const cells = reviewer.review(row);
    const own = this.states.get(row)?.cells;
    return own
      ? cells.map((cell, place) => own.get(reviewer.section.nameColumns[place]!.index) ?? cell)
      : cells;
  }

  /** Reviews every row anew. Nothing shows of it until it is complete. */
  *review(rulesByLocale: RulesByLocale, sections = this.sections): Steps<void> {
    const reviewers = yield* within(0, 0, reviewersOf(this.rows, sections, rulesByLocale));
    const findings = new Findings(this.rowCount, columnQuestions(this.table.sections, sections));
    // A plain function, because GJS does not optimise the loops of a generator.
    const addRows = (first: number, end: number): void => {
      for (let row = first; row < end; row++) findings.add(row, this.factsOf(row, reviewers));
    };
    for (const {start, end} of [...sections, {start: this.table.rowCount, end: this.rowCount}])
      for (let row = start; row < end; row += STEP_ROWS) {
        addRows(row, Math.min(end, row + STEP_ROWS));
        yield row / this.rowCount;
      }
    [this.findings, this.reviewers, this.sections] = [findings, reviewers, sections];
  }

  /** Makes a change, or takes it back. */
  *apply({rows}: Change, forward: boolean): Steps<void> {
    let done = 0;
    for (const [row, [before, after]] of rows) {
      const state = forward ? after : before;
      this.update(row, () => (state ? this.states.set(row, state) : this.states.delete(row)));
      if (++done % STEP_ROWS === 0) yield done / rows.size;
    }
  }

  /** Adds a question that no row raises by itself, such as whether two rows are the same person. */
  ask(question: Question, rows: Iterable<number>): void {
    for (const row of rows) {
      const questions = this.givenQuestions.get(row) ?? new Map<string, Question>();
      this.update(row, () => this.givenQuestions.set(row, questions.set(question.key, question)));
    }
  }

  /** Changes something about a row, and keeps the findings true. */
  private update(row: number, change: () => unknown): void {
    this.findings.remove(row, this.factsOf(row));
    change();
    this.findings.add(row, this.factsOf(row));
  }

  private factsOf(row: number, reviewers = this.reviewers): RowFacts {
    const reviewer = reviewers[this.sectionAt(row)]!;
    const {cells: own, answers} = this.states.get(row) ?? UNTOUCHED;
    const [isAdded, isRemoved] = [this.isAdded(row), this.isRemoved(row)];
    const unanswered = isRemoved ? [] : this.unansweredCells(row, reviewer);
    const questions: Question[] = spellingQuestions(unanswered);
    // A row that an answer removed stays with its question, so that the answer can be changed.
    for (const question of this.givenQuestions.get(row)?.values() ?? [])
      if (!isRemoved || answers.has(question.key)) questions.push(question);
    return {
      columns: reviewer.section.nameColumns,
      cells: answers.size > 0 ? withAnswers(unanswered, answers) : unanswered,
      questions,
      answers,
      isEdited: !isRemoved && (isAdded || own.size > 0),
      isAdded: isAdded && !isRemoved,
      isRemoved: isRemoved && !isAdded,
    };
  }
}
