import type {Table} from '../formats/table.js';
import {localeOf} from '../layout/origins.js';
import type {Section} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';
import {mayTellOf} from './evidence.js';
import {judgeAlone, settledAlone} from './judge-alone.js';
import {judgeRow} from './judge-row.js';
import {type Person, peopleIn} from './people.js';
import type {Language, Rulebook} from './rulebook.js';

export type Rows = Pick<Table, 'cell' | 'cellCount' | 'faultOf' | 'valueId'>;

const MAX_OTHER_COLUMNS = 100;
const MAX_ORIGINS = 2000;

/** Reviews the rows of one section. */
export class Reviewer {
  /** Whether any row so far took its rules from the origin column. */
  hasUsedOrigin = false;
  private readonly people: readonly Person[];
  private readonly usual: Language;
  /** By the value in the origin column. */
  private readonly origins = new Map<string, Language>();
  /** By name column and value id: what the cell says by itself, and in which language. */
  private readonly known: (CellReview | undefined)[][];
  private readonly knownIn: Language[][];

  constructor(
    private readonly rows: Rows,
    readonly section: Section,
    private readonly rulebook: Rulebook,
  ) {
    this.people = peopleIn(section.nameColumns);
    this.usual = rulebook.languageFor();
    this.known = section.nameColumns.map(() => []);
    this.knownIn = section.nameColumns.map(() => []);
  }

  languageOf(row: number): Language {
    const column = this.section.originColumn;
    if (!column) return this.usual;
    const value = this.rows.cell(row, column.index);
    let language = this.origins.get(value);
    if (!language) {
      const locale = localeOf(value, column);
      this.hasUsedOrigin ||= locale !== undefined;
      if (this.origins.size >= MAX_ORIGINS) this.origins.clear();
      this.origins.set(value, (language = this.rulebook.languageFor(locale)));
    }
    return language;
  }

  /** A review for each name column. */
  review(row: number): CellReview[] {
    const {rows, section} = this;
    const columns = section.nameColumns;
    const language = this.languageOf(row);
    const mayBeHeader = row === section.start && section.mayStartWithHeader;
    const cells = new Array<CellReview>(columns.length);
    let isSettled = true;
    for (let place = 0; place < columns.length; place++) {
      const {index} = columns[place]!;
      const fault = mayBeHeader ? 'maybe-header' : rows.faultOf(row, index);
      const text = fault && rows.cell(row, index);
      const cell = text
        ? cellReview(text, text, {notAName: fault})
        : this.alone(row, place, language);
      cells[place] = cell;
      isSettled &&= cell.isSettled;
    }
    return isSettled ? cells : this.inRow(row, cells, language);
  }

  /** See `Routine.holdsFor`. Capitals hide the most, so what holds for them holds for the other casings. */
  isRoutine(text: string, row: number, index: number): boolean {
    const column = this.section.nameColumns.find((one) => one.index === index)!;
    const after = settledAlone(text, column, this.languageOf(row), this.people.length > 1);
    // Under Turkish rules, a small i does not say what its capital will be.
    return (
      after !== undefined &&
      !this.languageOf(row).rules.knowledge.lexicon.dottedI &&
      text !== column.header?.toUpperCase()
    );
  }

  private inRow(row: number, cells: CellReview[], language: Language): CellReview[] {
    const columns = this.section.nameColumns;
    if (cells.every(({standsAlone}) => standsAlone)) {
      const isSure = cells.every(({doubts}) => doubts.length === 0);
      if (isSure || !this.others(row).some((text) => mayTellOf(text, cells))) return cells;
    }
    // Exports that were joined, or paged, repeat their header.
    if (cells.every(({before}, place) => before === (columns[place]!.header ?? '')))
      return cells.map(({before}) => cellReview(before, before, {isSettled: true}));
    judgeRow({columns, people: this.people, language, cells, others: () => this.others(row)});
    return cells;
  }

  private alone(row: number, place: number, language: Language): CellReview {
    const column = this.section.nameColumns[place]!;
    const id = this.rows.valueId?.(row, column.index) ?? -1;
    const known = this.known[place]!;
    const knownIn = this.section.originColumn && this.knownIn[place]!;
    const seen = id >= 0 && id < known.length ? known[id] : undefined;
    if (seen && (!knownIn || knownIn[id] === language)) return seen;
    const review = judgeAlone(
      this.rows.cell(row, column.index),
      column,
      language,
      this.people.length > 1,
    );
    if (id >= 0) {
      known[id] = review;
      if (knownIn) knownIn[id] = language;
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
