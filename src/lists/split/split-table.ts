import type {NameParts} from '../../names/parts/types.js';
import type {Edits, Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {rangeAt} from '../range-at.js';
import type {CellReview} from '../review/cell-review.js';
import type {Reviewer} from '../review/reviewer.js';
import type {LocaleRules, RulesByLocale} from '../review/rules-by-locale.js';
import {type Steps, within} from '../steps.js';
import {lacksParts, partColumns, partFor} from './contact-cells.js';
import {type NewColumn, newCells} from './new-columns.js';
import {NO_NAME, type RowName} from './row-name.js';
import {Splitter} from './splitter.js';

export type OnRow = (
  section: Section,
  row: number,
  cells: readonly CellReview[],
  name: RowName,
) => void;

const STEP_ROWS = 200;

/** A table with every name divided by the rules alone. */
export class SplitTable {
  /** By row. */
  private readonly names: NameParts[];
  private readonly rules: LocaleRules[];

  private constructor(
    private readonly table: Table,
    private readonly sections: readonly Section[],
  ) {
    this.names = new Array<NameParts>(table.rowCount).fill(NO_NAME);
    this.rules = new Array<LocaleRules>(table.rowCount);
  }

  /** `onRow` is told of each row that may get parts. */
  static *of(
    table: Table,
    reviewers: readonly Reviewer[],
    rulesByLocale: RulesByLocale,
    onRow: OnRow,
  ): Steps<SplitTable> {
    const split = new SplitTable(
      table,
      reviewers.map(({section}) => section),
    );
    for (const reviewer of reviewers) {
      const {section} = reviewer;
      if (section.nameColumns.length === 0) continue;
      const usual = rulesByLocale.forLocale(reviewer.namesLocale);
      const done = section.start / table.rowCount;
      const splitter = yield* within(done, done, Splitter.of(table, section, usual));
      for (let row = section.start; row < section.end; row++) {
        if (row % STEP_ROWS === 0) yield row / table.rowCount;
        if (table.reading.hasFixedColumns && !lacksParts(table, section, row)) continue;
        const [cells, rules] = [reviewer.review(row), reviewer.rulesOf(row)];
        const name = splitter.split(cells, rules);
        split.names[row] = name;
        split.rules[row] = rules;
        onRow(section, row, cells, name);
      }
    }
    return split;
  }

  anyoneHas(part: keyof NameParts): boolean {
    return this.names.some((name) => name[part] !== '');
  }

  /** Adds these columns, or fills the format's own, for the table's last use. */
  edits(columns: readonly NewColumn[]): Edits {
    const {sections, names, rules} = this;
    if (this.table.reading.hasFixedColumns)
      return {
        sections: sections.map((section) => ({
          columns: partColumns(section).map(({index}) => index),
        })),
        replacement: (row, column) =>
          partFor(sections[rangeAt(sections, row)]!.columns[column]!, names[row]!),
        isLastUse: true,
      };
    const newColumns = columns.map(({header}) => header);
    return {
      sections: sections.map(({nameColumns}) =>
        nameColumns.length > 0 ? {columns: [], newColumns} : {columns: []},
      ),
      replacement: () => undefined,
      newCells: (row) => newCells(columns, names[row]!, rules[row]!),
      isLastUse: true,
    };
  }
}
