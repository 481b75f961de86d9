import type {Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {columnQuestions} from '../questions/column.js';
import type {Question} from '../questions/question.js';
import {withAnswers} from '../questions/spelling.js';
import {answeredName} from '../questions/split.js';
import {rangeAt} from '../range-at.js';
import type {CellReview} from '../review/cell-review.js';
import type {Rows} from '../review/reviewer.js';
import type {LocaleRules, RulesByLocale} from '../review/rules-by-locale.js';
import {type NewColumn, newCells} from '../split/new-columns.js';
import type {RowName, Splitter} from '../split/splitter.js';
import {type Steps, within} from '../steps.js';
import {type AddedRow, withAddedRows} from './added-rows.js';
import {Findings} from './findings.js';
import {type RowFacts, factsOf, unansweredCells} from './row-facts.js';
import {type Change, type RowState, UNTOUCHED} from './row-state.js';
import {TableReview} from './table-review.js';

export type {Change};

export const STEP_ROWS = 100;
/** How much of a review's time goes to reading the columns as a whole. */
const READING_SHARE = 0.3;

/**
 * A table with the changes proposed for it and the user's own. It holds only the latter: a row's
 * review is made again whenever it is wanted. Run one of its jobs at a time.
 */
export class Draft {
  findings = new Findings(0, [], []);
  readonly states = new Map<number, RowState>();
  /** By row, the questions that came from `ask`. */
  private readonly givenQuestions = new Map<number, Map<string, Question>>();

  private constructor(
    readonly table: Table,
    /** Rows past the table's own. One exists only while it has a state. */
    readonly added: AddedRow[],
    private current: TableReview,
  ) {}

  static *of(table: Table, rulesByLocale: RulesByLocale, sections = table.sections): Steps<Draft> {
    const added: AddedRow[] = [];
    const reading = TableReview.of(table, withAddedRows(table, added), rulesByLocale, sections);
    const draft = new Draft(table, added, yield* within(0, READING_SHARE, reading));
    yield* within(READING_SHARE, 1, draft.findAll(draft.current));
    return draft;
  }

  /** The table's rows and the added ones, as they were before any change. */
  get rows(): Rows {
    return this.current.rows;
  }

  /** The table's, with the columns that the user may have chosen. */
  get sections(): readonly Section[] {
    return this.current.sections;
  }

  get newColumns(): readonly NewColumn[] {
    return this.current.newColumns;
  }

  get namesLocale(): string | undefined {
    return this.current.namesLocale;
  }

  get locale(): string {
    return this.current.locale;
  }

  get rowCount(): number {
    return this.table.rowCount + this.added.length;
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
    return this.current.reviewers[this.sectionAt(row)]!.rulesOf(row);
  }

  /** One for each name column of the row's section. */
  cells(row: number): CellReview[] {
    return withAnswers(this.unansweredCells(row), (this.states.get(row) ?? UNTOUCHED).answers);
  }

  /** The cells without the row's answers, and so with all their doubts. */
  unansweredCells(row: number): CellReview[] {
    return unansweredCells(this.current.reviewers[this.sectionAt(row)]!, row, this.states.get(row));
  }

  /** What `nameOf` and `splitterOf` need, after each review. It has been done if there are new columns. */
  *prepareSplitters(): Steps<void> {
    // Another review may take this one's place during a pause.
    while (!this.current.splitters) yield* this.current.prepareSplitters();
  }

  splitterOf(row: number): Splitter {
    return this.current.splitters![this.sectionAt(row)]!;
  }

  /** A row's name in its parts, as the user has divided it or else as we guess. */
  nameOf(row: number): RowName {
    const name = this.splitterOf(row).split(this.cells(row), this.rulesOf(row));
    return answeredName(name, (this.states.get(row) ?? UNTOUCHED).answers);
  }

  /** A row's cells in the new columns; none if it does not get any. */
  newCells(row: number): string[] {
    if (!this.current.getsNewCells(row, this.sectionOf(row))) return [];
    return newCells(this.newColumns, this.nameOf(row), this.rulesOf(row));
  }

  /** Reviews every row anew. Nothing shows of it until it is complete. */
  *review(rulesByLocale: RulesByLocale, sections = this.sections): Steps<void> {
    const review = yield* within(
      0,
      READING_SHARE,
      TableReview.of(this.table, this.rows, rulesByLocale, sections),
    );
    yield* within(READING_SHARE, 1, this.findAll(review.withNewColumns(this.newColumns)));
  }

  /** Makes a change, or takes it back. */
  *apply({rows, newColumns}: Change, forward: boolean): Steps<void> {
    let done = 0;
    for (const [row, [before, after]] of rows) {
      const state = forward ? after : before;
      this.update(row, () => (state ? this.states.set(row, state) : this.states.delete(row)));
      if (++done % STEP_ROWS === 0) yield done / rows.size;
    }
    if (newColumns) yield* this.findAll(this.current.withNewColumns(newColumns[forward ? 1 : 0]));
  }

  /** Adds a question that no row raises by itself, such as whether two rows are the same person. */
  ask(question: Question, rows: Iterable<number>): void {
    for (const row of rows) {
      const questions = this.givenQuestions.get(row) ?? new Map<string, Question>();
      this.update(row, () => this.givenQuestions.set(row, questions.set(question.key, question)));
    }
  }

  private *findAll(review: TableReview): Steps<void> {
    const {table, rowCount} = this;
    if (review.newColumns.length > 0) yield* within(0, 0, review.prepareSplitters());
    const aboutColumns = columnQuestions(table.sections, review.sections);
    const findings = new Findings(rowCount, aboutColumns, review.newColumns);
    // A plain function, because GJS does not optimise the loops of a generator.
    const addRows = (first: number, end: number): void => {
      for (let row = first; row < end; row++) findings.add(row, this.factsOf(row, review));
    };
    for (const {start, end} of [...review.sections, {start: table.rowCount, end: rowCount}])
      for (let row = start; row < end; row += STEP_ROWS) {
        addRows(row, Math.min(end, row + STEP_ROWS));
        yield row / rowCount;
      }
    [this.findings, this.current] = [findings, review];
  }

  /** Changes something about a row, and keeps the findings true. */
  private update(row: number, change: () => unknown): void {
    this.findings.remove(row, this.factsOf(row, this.current));
    change();
    this.findings.add(row, this.factsOf(row, this.current));
  }

  private factsOf(row: number, review: TableReview): RowFacts {
    return factsOf(review, {
      row,
      section: this.sectionAt(row),
      state: this.states.get(row),
      isAdded: this.isAdded(row),
      given: this.givenQuestions.get(row),
    });
  }
}
