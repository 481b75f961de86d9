import type {Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import type {Reviewer, Rows} from '../review/reviewer.js';
import {reviewersOf} from '../review/reviewers.js';
import type {RulesByLocale} from '../review/rules-by-locale.js';
import {lacksParts} from '../split/contact-cells.js';
import type {NewColumn} from '../split/new-columns.js';
import {Splitter} from '../split/splitter.js';
import type {Steps} from '../steps.js';

/** What the rules make of a table with one choice of columns: a reviewer and a splitter for each section. */
export class TableReview {
  /** Undefined until `prepareSplitters` is done, since most lists are never split or sorted. */
  splitters: readonly Splitter[] | undefined;

  private constructor(
    private readonly table: Table,
    readonly rows: Rows,
    private readonly rulesByLocale: RulesByLocale,
    readonly sections: readonly Section[],
    readonly reviewers: readonly Reviewer[],
    /** Those that saving adds to each section with names. A vCard gets its empty parts filled instead. */
    readonly newColumns: readonly NewColumn[],
  ) {}

  static *of(
    table: Table,
    rows: Rows,
    rulesByLocale: RulesByLocale,
    sections: readonly Section[],
  ): Steps<TableReview> {
    const reviewers = yield* reviewersOf(rows, sections, rulesByLocale);
    return new TableReview(table, rows, rulesByLocale, sections, reviewers, []);
  }

  withNewColumns(newColumns: readonly NewColumn[]): TableReview {
    const {table, rows, rulesByLocale, sections, reviewers} = this;
    return new TableReview(table, rows, rulesByLocale, sections, reviewers, newColumns);
  }

  /** The language that the names showed, if its rules were used for that reason. */
  get namesLocale(): string | undefined {
    return this.reviewers.find(({namesLocale}) => namesLocale)?.namesLocale;
  }

  /** The language of the list as a whole. */
  get locale(): string {
    return this.namesLocale ?? this.rulesByLocale.locale;
  }

  getsNewCells(row: number, section: Section): boolean {
    const {table} = this;
    if (this.newColumns.length === 0 || section.nameColumns.length === 0) return false;
    if (!table.reading.hasFixedColumns) return true;
    return row < table.rowCount && lacksParts(table, section, row);
  }

  *prepareSplitters(): Steps<void> {
    const splitters: Splitter[] = [];
    for (const {section, namesLocale} of this.reviewers) {
      const usual = this.rulesByLocale.forLocale(namesLocale);
      splitters.push(yield* Splitter.of(this.rows, section, usual));
    }
    this.splitters = splitters;
  }
}
