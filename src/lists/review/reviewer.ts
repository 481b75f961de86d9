import {settle} from '../../names/explain.js';
import {type NameOptions, type NameRules, createRules} from '../../names/rules.js';
import type {Table} from '../formats/table.js';
import {notAPerson} from '../layout/not-a-person.js';
import {localeOf} from '../layout/origins.js';
import type {Column, Section} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';
import {judgeRow} from './judge-row.js';
import {type Person, peopleIn} from './people.js';
import type {Rulebook} from './rulebook.js';

export type Rows = Pick<Table, 'cell' | 'cellCount' | 'faultOf' | 'valueId'>;

/** The rules for the rows from one place. */
interface Origin {
  readonly rules: NameRules;
  readonly bareRules: NameRules;
  /** Undefined if the row does not name it. */
  readonly locale: string | undefined;
}

const MAX_OTHER_COLUMNS = 100;
const MAX_ORIGINS = 2000;
const SETTLED = {isSettled: true};

/** Reviews the rows of one section. */
export class Reviewer {
  /** How many of the rows reviewed so far took their rules from the origin column. */
  rowsWithOrigin = 0;
  private readonly people: readonly Person[];
  private readonly usual: Origin;
  private readonly origins = new Map<string, Origin>();
  /** By name column and value id: what the cell says by itself, and under which rules. */
  private readonly known: (CellReview | undefined)[][];
  private readonly knownUnder: NameRules[][];

  constructor(
    private readonly rows: Rows,
    readonly section: Section,
    private readonly rulebook: Rulebook,
  ) {
    this.people = peopleIn(section.nameColumns);
    this.usual = this.originFor(undefined);
    this.known = section.nameColumns.map(() => []);
    this.knownUnder = section.nameColumns.map(() => []);
  }

  rulesOf(row: number): NameRules {
    return this.originOf(row).rules;
  }

  optionsOf(row: number): NameOptions {
    return this.rulebook.optionsFor(this.originOf(row).locale);
  }

  /** A review for each name column. */
  review(row: number): CellReview[] {
    const {rows, section} = this;
    const columns = section.nameColumns;
    const {rules, bareRules, locale} = this.originOf(row);
    if (locale !== undefined) this.rowsWithOrigin++;
    const mayBeHeader = row === section.start && section.mayStartWithHeader;
    const cells: CellReview[] = [];
    let isSettled = true;
    for (let place = 0; place < columns.length; place++) {
      const {index} = columns[place]!;
      const fault = mayBeHeader ? 'maybe-header' : rows.faultOf(row, index);
      const text = fault && rows.cell(row, index);
      const cell = text ? cellReview(text, text, {notAName: fault}) : this.alone(row, place, rules);
      cells.push(cell);
      isSettled &&= cell.isSettled;
    }
    if (isSettled) return cells;
    // Exports that were joined, or paged, repeat their header.
    if (cells.every(({before}, place) => before === (columns[place]!.header ?? '')))
      return cells.map(({before}) => cellReview(before, before, SETTLED));
    judgeRow({
      columns,
      people: this.people,
      rules,
      bareRules,
      cells,
      others: () => this.others(row),
    });
    return cells;
  }

  private alone(row: number, place: number, rules: NameRules): CellReview {
    const column = this.section.nameColumns[place]!;
    const id = this.rows.valueId?.(row, column.index) ?? -1;
    const known = this.known[place]!;
    const knownUnder = this.section.originColumn && this.knownUnder[place]!;
    const seen = id >= 0 && id < known.length ? known[id] : undefined;
    if (seen && (!knownUnder || knownUnder[id] === rules)) return seen;
    const review = this.judgeAlone(this.rows.cell(row, column.index), column, rules);
    if (id >= 0) {
      known[id] = review;
      if (knownUnder) knownUnder[id] = rules;
    }
    return review;
  }

  private judgeAlone(text: string, column: Column, rules: NameRules): CellReview {
    if (text.trim() === '') return cellReview(text, text, SETTLED);
    const notAName = text === column.header ? undefined : notAPerson(text, column);
    // One word where a whole name belongs may be a user name or a firm's.
    const needsRow =
      column.part === 'particle' ||
      text === column.header ||
      (column.part === 'full' &&
        (this.people.length > 1 || column.content === 'whole-names') &&
        !text.includes(' '));
    const after = notAName || needsRow ? undefined : settle(text, rules.knowledge);
    return after === undefined
      ? cellReview(text, text, {notAName})
      : cellReview(text, after, SETTLED);
  }

  private others(row: number): string[] {
    const texts: string[] = [];
    for (let index = Math.min(this.rows.cellCount(row), MAX_OTHER_COLUMNS) - 1; index >= 0; index--)
      if (!this.section.nameColumns.some((column) => column.index === index))
        texts.push(this.rows.cell(row, index));
    return texts;
  }

  private originOf(row: number): Origin {
    const column = this.section.originColumn;
    if (!column) return this.usual;
    const value = this.rows.cell(row, column.index);
    let origin = this.origins.get(value);
    if (!origin) {
      if (this.origins.size >= MAX_ORIGINS) this.origins.clear();
      this.origins.set(value, (origin = this.originFor(localeOf(value, column))));
    }
    return origin;
  }

  private originFor(locale: string | undefined): Origin {
    return {
      rules: this.rulebook.rulesFor(locale),
      bareRules: createRules({locale: locale ?? this.rulebook.locale}),
      locale,
    };
  }
}
