import type {ColumnValues} from '../formats/column-values.js';
import type {Table} from '../formats/table.js';
import {localeOf} from '../layout/cells/countries.js';
import type {Section} from '../layout/section.js';
import type {Steps} from '../steps.js';
import {type CellReview, cellReview} from './cell-review.js';
import {judgeAlone} from './judge-alone.js';
import {judgeRow} from './judge-row.js';
import {type Person, peopleIn} from './people.js';
import type {LocaleRules, RulesByLocale} from './rules-by-locale.js';

export type Rows = Pick<Table, 'cell' | 'cellCount' | 'faultOf' | 'values' | 'keepsSpaces'>;

const MAX_OTHER_COLUMNS = 100;
const MAX_ORIGINS = 2000;
const MAX_KNOWN = 1 << 17;

/** Reviews the rows of one section. */
export class Reviewer {
  /** Whether any row so far took its rules from the origin column. */
  hasUsedOrigin = false;
  /** The language that the section's names showed, if it took the place of the usual one. */
  namesLocale: string | undefined;
  private readonly people: readonly Person[];
  private readonly usual: LocaleRules;
  /** By the value in the origin column, or by its id. */
  private readonly origins = new Map<string | number, LocaleRules>();
  /** By `contextOf` and value id: what a cell says by itself. */
  private readonly known: (Map<number, CellReview> | undefined)[] = [];
  private readonly values: ColumnValues[] = [];
  private knownCount = 0;

  private constructor(
    readonly rows: Rows,
    readonly section: Section,
    private readonly rulesByLocale: RulesByLocale,
  ) {
    this.people = peopleIn(section.nameColumns);
    this.usual = rulesByLocale.forLocale();
  }

  /** Reads what the section's columns say as a whole. */
  static *of(rows: Rows, section: Section, rulesByLocale: RulesByLocale): Steps<Reviewer> {
    const reviewer = new Reviewer(rows, section, rulesByLocale);
    for (const {index} of section.nameColumns)
      reviewer.values.push(yield* rows.values(section, index));
    return reviewer;
  }

  rulesOf(row: number): LocaleRules {
    const column = this.section.originColumn;
    if (!column) return this.usual;
    const key = this.rows.cell(row, column.index);
    let language = this.origins.get(key);
    if (!language) {
      const locale = localeOf(this.rows.cell(row, column.index), column);
      this.hasUsedOrigin ||= locale !== undefined;
      if (this.origins.size >= MAX_ORIGINS) this.origins.clear();
      this.origins.set(key, (language = this.rulesByLocale.forLocale(locale)));
    }
    return language;
  }

  mayBeHeader(row: number): boolean {
    return row === this.section.start && this.section.mayStartWithHeader === true;
  }

  /** A review for each name column. */
  review(row: number): CellReview[] {
    const {rows} = this;
    const columns = this.section.nameColumns;
    const language = this.rulesOf(row);
    const mayBeHeader = this.mayBeHeader(row);
    const cells: CellReview[] = [];
    let isSettled = true;
    for (let place = 0; place < columns.length; place++) {
      const {index} = columns[place]!;
      const fault = mayBeHeader ? 'maybe-header' : rows.faultOf(row, index);
      const text = fault && rows.cell(row, index);
      const cell = text
        ? cellReview(text, text, {notAName: fault})
        : this.alone(row, place, language);
      cells.push(cell);
      isSettled &&= cell.isOrdinary;
    }
    return isSettled ? cells : this.together(row, cells, language);
  }

  private together(row: number, cells: CellReview[], language: LocaleRules): CellReview[] {
    const columns = this.section.nameColumns;
    // Exports that were joined, or paged, repeat their header.
    if (cells.every(({before}, place) => before === (columns[place]!.header ?? '')))
      return cells.map(({before}) => cellReview(before, before, {isOrdinary: true}));
    judgeRow({
      columns,
      people: this.people,
      language,
      answers: this.rulesByLocale.answers,
      cells,
      others: () => this.others(row),
    });
    return cells;
  }

  private alone(row: number, place: number, language: LocaleRules): CellReview {
    const column = this.section.nameColumns[place]!;
    const id = row < this.section.end ? this.values[place]!.idAt(row) : -1;
    const known = (this.known[place] ??= new Map<number, CellReview>());
    let review = known.get(id);
    if (!review) {
      const text = this.rows.cell(row, column.index);
      review = judgeAlone(text, column, language, this.people.length > 1);
      if (id >= 0 && !this.section.originColumn && this.knownCount++ < MAX_KNOWN)
        known.set(id, review);
    }
    return review;
  }

  private others(row: number): string[] {
    const texts: string[] = [];
    for (let index = Math.min(this.rows.cellCount(row), MAX_OTHER_COLUMNS) - 1; index >= 0; index--)
      if (!this.section.nameColumns.some((column) => column.index === index))
        texts.push(this.rows.cell(row, index));
    return texts;
  }
}
