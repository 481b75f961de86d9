// What a section's columns say as a whole, read from their distinct values before any row is reviewed.
import type {ColumnValues} from '../formats/column-values.js';
import type {Table} from '../formats/table.js';
import {localeOf} from '../layout/cells/countries.js';
import {notAPerson} from '../layout/cells/not-a-person.js';
import type {Column, Section} from '../layout/section.js';
import {type Steps, within} from '../steps.js';
import {habitOf} from './habits/column-habit.js';
import {languageOfNames} from './language/names-language.js';
import type {OwnSpellings} from './habits/own-spellings.js';
import {type NameColumn, partBetween} from './pieces.js';
import type {LocaleRules, RulesByLocale} from './rules-by-locale.js';

/** What review needs of a table. Rows past the end of their section are ones that the user added. */
export type Rows = Pick<Table, 'cell' | 'cellCount' | 'faultOf' | 'values' | 'keepsSpaces'>;

const SAMPLE_ROWS = 500;
const STEP_VALUES = 2000;

export class SectionValues {
  /** One for each name column. */
  readonly values: ColumnValues[] = [];
  readonly columns: NameColumn[] = [];
  /** The language that the names showed, if it took the place of the usual one. */
  namesLocale: string | undefined;
  /** Whether any row so far took its rules from the origin column. */
  hasUsedOrigin = false;
  private usual: LocaleRules;
  private origins: ColumnValues | undefined;
  private readonly rulesOfOrigin = new Map<number, LocaleRules>();

  constructor(
    private readonly rows: Rows,
    private readonly section: Section,
    private readonly rulesByLocale: RulesByLocale,
  ) {
    this.usual = rulesByLocale.forLocale();
  }

  *read(ownSpellings: OwnSpellings): Steps<void> {
    const {rows, section} = this;
    const {nameColumns, originColumn} = section;
    if (nameColumns.length === 0) return;
    for (const [i, {index}] of nameColumns.entries())
      this.values.push(
        yield* within(
          i / nameColumns.length,
          (i + 1) / nameColumns.length,
          rows.values(section, index),
        ),
      );
    if (originColumn) this.origins = yield* within(1, 1, rows.values(section, originColumn.index));
    const samples = nameColumns.map((column) => this.sampleOf(column));
    // A vCard has a column of countries even if no card names one.
    const hasOrigins = samples.some((sample) => sample.some(({row}) => this.originOf(row)));
    if (!hasOrigins && !this.rulesByLocale.isChosen) this.findLanguage(samples);
    for (const [place, column] of nameColumns.entries()) {
      yield 1;
      const part = partBetween(column.part, column.part);
      const cells = samples[place]!.map(({row, text}) => ({text, rules: this.rulesOf(row).rules}));
      const habit = habitOf(cells, part);
      this.columns.push({...column, habit});
      if (habit === 'capitals' || habit === 'first-capitals') continue;
      const values = this.values[place]!;
      for (let id = 0; id < values.size; id++) {
        ownSpellings.add(values.text(id), part, values.count(id));
        if (id % STEP_VALUES === STEP_VALUES - 1) yield 1;
      }
    }
  }

  rulesOf(row: number): LocaleRules {
    const {origins, section} = this;
    if (!origins) return this.usual;
    if (row >= section.end) return this.rulesAt(row);
    const id = origins.idAt(row);
    let rules = this.rulesOfOrigin.get(id);
    if (!rules) this.rulesOfOrigin.set(id, (rules = this.rulesAt(row)));
    return rules;
  }

  private originOf(row: number): string | undefined {
    const column = this.section.originColumn;
    return column && localeOf(this.rows.cell(row, column.index), column);
  }

  private rulesAt(row: number): LocaleRules {
    const locale = this.originOf(row);
    this.hasUsedOrigin ||= locale !== undefined;
    return locale === undefined ? this.usual : this.rulesByLocale.forLocale(locale);
  }

  /** The names in some rows from all over the section, since a list may be sorted or joined from two. */
  private sampleOf(column: Column): {row: number; text: string}[] {
    const {start, end} = this.section;
    const count = Math.min(SAMPLE_ROWS, end - start);
    return Array.from(
      {length: count},
      (_none, i) => start + Math.floor((i * (end - start)) / count),
    )
      .filter((row) => !this.rows.faultOf(row, column.index))
      .map((row) => ({row, text: this.rows.cell(row, column.index)}))
      .filter(({text}) => text !== '' && !notAPerson(text, column));
  }

  private findLanguage(samples: readonly (readonly {row: number; text: string}[])[]): void {
    const names = new Map<number, string>();
    samples.forEach((sample, place) => {
      const {part} = this.section.nameColumns[place]!;
      if (part === 'title' || part === 'suffix') return;
      for (const {row, text} of sample) names.set(row, `${names.get(row) ?? ''} ${text}`);
    });
    this.namesLocale = languageOfNames([...new Set(names.values())], this.rulesByLocale.locale);
    this.usual = this.rulesByLocale.forLocale(this.namesLocale);
  }
}
