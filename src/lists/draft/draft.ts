import type {Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {type Steps, within} from '../steps.js';
import type {CellReview} from '../review/cell-review.js';
import {Findings} from './findings.js';
import {Reviewer, type Rows} from '../review/reviewer.js';
import type {LocaleRules, RulesByLocale} from '../review/rules-by-locale.js';

/** What the user has made of a row. */
export interface RowState {
  /** By column index, in place of the rules' results. */
  readonly cells: ReadonlyMap<number, CellReview>;
  readonly isRemoved: boolean;
}

/** One step of the user's: some rows' states before and after it. See `changes.ts`. */
export type Change = ReadonlyMap<number, readonly [RowState | undefined, RowState | undefined]>;

export interface AddedRow {
  /** Its section's place in the table. */
  readonly section: number;
  readonly cells: ReadonlyMap<number, string>;
}

export const STEP_ROWS = 100;

/**
 * A table with the changes proposed for it and the user's own. It holds only the latter: a row's
 * review is made again whenever it is wanted. Run one of its jobs at a time.
 */
export class Draft {
  findings = new Findings(0);
  /** Rows past the table's own. One exists only while it has a state. */
  readonly added: AddedRow[] = [];
  readonly states = new Map<number, RowState>();
  /** The table's rows and the added ones, as they were before any change. */
  readonly rows: Rows;
  private reviewers: readonly Reviewer[] = [];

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

  /** The table's, with the columns that the user may have chosen. */
  get sections(): Section[] {
    return this.reviewers.map(({section}) => section);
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
    return this.table.sections.findIndex(({end}) => row < end);
  }

  sectionOf(row: number): Section {
    return this.reviewers[this.sectionAt(row)]!.section;
  }

  rulesOf(row: number): LocaleRules {
    return this.reviewers[this.sectionAt(row)]!.rulesOf(row);
  }

  /** One for each name column of the row's section. */
  cells(row: number, reviewer = this.reviewers[this.sectionAt(row)]!): CellReview[] {
    const cells = reviewer.review(row);
    const own = this.states.get(row)?.cells;
    return own
      ? cells.map((cell, place) => own.get(reviewer.section.nameColumns[place]!.index) ?? cell)
      : cells;
  }

  /** Reviews every row anew. Nothing shows of it until it is complete. */
  *review(rulesByLocale: RulesByLocale, sections: readonly Section[] = this.sections): Steps<void> {
    const reviewers: Reviewer[] = [];
    for (const section of sections)
      reviewers.push(yield* within(0, 0, Reviewer.of(this.rows, section, rulesByLocale)));
    const findings = new Findings(this.rowCount);
    for (const reviewer of reviewers) {
      const {start, end} = reviewer.section;
      const countRows = (first: number, last: number): void => {
        for (let row = first; row < last; row++) {
          if (this.states.has(row)) this.count(row, findings, reviewer);
          else findings.addUntouched(row, reviewer.review(row));
        }
      };
      for (let row = start; row < end; row += STEP_ROWS) {
        countRows(row, Math.min(end, row + STEP_ROWS));
        yield row / this.rowCount;
      }
    }
    for (let row = this.table.rowCount; row < this.rowCount; row++) {
      this.count(row, findings, reviewers[this.sectionAt(row)]!);
      if (row % STEP_ROWS === 0) yield row / this.rowCount;
    }
    findings.questions.carryOver(this.findings.questions);
    [this.findings, this.reviewers] = [findings, reviewers];
  }

  /** Makes a change, or takes it back. */
  *apply(change: Change, forward: boolean): Steps<void> {
    let done = 0;
    for (const [row, [before, after]] of change) {
      const state = forward ? after : before;
      this.findings.remove(row, this.cells(row), false);
      if (state) this.states.set(row, state);
      else this.states.delete(row);
      this.count(row, this.findings, this.reviewers[this.sectionAt(row)]!);
      if (++done % STEP_ROWS === 0) yield done / change.size;
    }
  }

  private count(row: number, findings: Findings, reviewer: Reviewer): void {
    const isAdded = this.isAdded(row);
    if (this.isRemoved(row)) return findings.remove(row, [], !isAdded);
    const isEdited = isAdded || (this.states.get(row)?.cells.size ?? 0) > 0;
    findings.add(row, this.cells(row, reviewer), isEdited, isAdded);
  }
}
