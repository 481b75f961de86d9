import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Section} from '../layout/section.js';
import type {Steps} from '../steps.js';
import {type CellReview, cellReview, ordinaryReview} from './cell-review.js';
import {OwnSpellings} from './habits/own-spellings.js';
import {judgeAlone} from './judge-alone.js';
import {type RowSetting, judgeRow} from './judge-row.js';
import {JudgedNames} from './judged-names.js';
import {JudgedValues} from './judged-values.js';
import {peopleIn} from './people.js';
import type {LocaleRules, RulesByLocale} from './rules-by-locale.js';
import {type Rows, SectionValues} from './section-values.js';
import {hasLineBreak, joinLines, linesOf, withSpacing} from './spacing.js';

export type {Rows};

const MAX_OTHER_COLUMNS = 100;
/** A cell that is one of these stays whole, though some of its lines may be names. */
const WHOLE_CELL_REASONS: readonly NotAName[] = [
  'formula',
  'markup',
  'garbled',
  'undecodable',
  'too-long',
];

/** Reviews the rows of one section. */
export class Reviewer {
  private readonly setting: RowSetting;
  private readonly known: readonly JudgedValues[];

  private constructor(
    private readonly rows: Rows,
    readonly section: Section,
    private readonly whole: SectionValues,
    {answers}: RulesByLocale,
    ownSpellings: OwnSpellings,
  ) {
    this.known = whole.values.map((values) => new JudgedValues(values));
    this.setting = {
      columns: whole.columns,
      people: peopleIn(section.nameColumns),
      answers,
      ownSpellings,
      names: new JudgedNames(),
    };
  }

  /** `reviewersOf` makes those of a whole table, which share their `ownSpellings`. */
  static *of(
    rows: Rows,
    section: Section,
    rulesByLocale: RulesByLocale,
    ownSpellings = new OwnSpellings(),
  ): Steps<Reviewer> {
    const whole = new SectionValues(rows, section, rulesByLocale);
    yield* whole.read(ownSpellings);
    return new Reviewer(rows, section, whole, rulesByLocale, ownSpellings);
  }

  /** The language that the section's names showed, if it took the place of the usual one. */
  get namesLocale(): string | undefined {
    return this.whole.namesLocale;
  }

  /** Whether any row so far took its rules from the origin column. */
  get hasUsedOrigin(): boolean {
    return this.whole.hasUsedOrigin;
  }

  rulesOf(row: number): LocaleRules {
    return this.whole.rulesOf(row);
  }

  /** A review for each name column. */
  review(row: number): CellReview[] {
    const {columns} = this.setting;
    const locale = this.rulesOf(row);
    const cells: CellReview[] = [];
    let isOrdinary = true;
    for (let place = 0; place < columns.length; place++) {
      const cell = this.faultyCell(row, place) ?? this.alone(row, place, locale);
      cells.push(cell);
      isOrdinary &&= cell.isOrdinary;
    }
    return isOrdinary ? cells : this.together(row, cells, locale);
  }

  private faultyCell(row: number, place: number): CellReview | undefined {
    const {index} = this.setting.columns[place]!;
    const isUnsureRow = row === this.section.start && this.section.mayStartWithHeader === true;
    const notAName = isUnsureRow ? 'maybe-header' : this.rows.faultOf(row, index);
    const text = notAName && this.rows.cell(row, index);
    return text ? cellReview(text, text, {notAName}) : undefined;
  }

  private alone(row: number, place: number, locale: LocaleRules): CellReview {
    const known = this.known[place]!;
    const id = row < this.section.end ? this.whole.values[place]!.idAt(row) : undefined;
    let review = id === undefined ? undefined : known.get(id, locale);
    if (review) return review;
    review = this.judgeText(this.rows.cell(row, this.setting.columns[place]!.index), place, locale);
    if (id !== undefined) known.set(id, locale, review);
    return review;
  }

  private judgeText(text: string, place: number, {rules}: LocaleRules): CellReview {
    return judgeAlone(text, this.setting.columns[place]!, rules, this.setting.people.length > 1);
  }

  private together(row: number, cells: CellReview[], locale: LocaleRules): CellReview[] {
    const {columns} = this.setting;
    // Exports that were joined, or paged, repeat their header.
    if (cells.every(({before}, place) => before === (columns[place]!.header ?? '')))
      return cells.map(({before}) => ordinaryReview(before, before));
    const judged = cells.some(({before, isOrdinary}) => !isOrdinary && hasLineBreak(before))
      ? this.lineByLine(row, cells, locale)
      : this.asOneLine(row, cells, locale);
    return judged.map((cell, place) =>
      withSpacing(cell, this.rows.keepsSpaces?.(row, columns[place]!.index) === true),
    );
  }

  private asOneLine(row: number, cells: CellReview[], locale: LocaleRules): CellReview[] {
    judgeRow({setting: this.setting, locale, cells, others: () => this.others(row)});
    return cells;
  }

  /** Each line of a cell is a name of its own, with the same line of the other cells. */
  private lineByLine(row: number, cells: readonly CellReview[], locale: LocaleRules): CellReview[] {
    const staysWhole = cells.map(
      ({notAName}, place) =>
        notAName && (WHOLE_CELL_REASONS.includes(notAName) || this.faultyCell(row, place)),
    );
    const lines = cells.map(({before}, place) => (staysWhole[place] ? [] : linesOf(before)));
    const judged = Array.from({length: Math.max(...lines.map(({length}) => length))}, (_none, i) =>
      this.asOneLine(
        row,
        lines.map((own, place) => this.judgeText(own[i] ?? '', place, locale)),
        locale,
      ),
    );
    return cells.map((cell, place) =>
      staysWhole[place]
        ? cell
        : joinLines(
            cell.before,
            lines[place]!.map((_line, i) => judged[i]![place]!),
          ),
    );
  }

  private others(row: number): string[] {
    const texts: string[] = [];
    for (let index = Math.min(this.rows.cellCount(row), MAX_OTHER_COLUMNS) - 1; index >= 0; index--)
      if (!this.section.nameColumns.some((column) => column.index === index))
        texts.push(this.rows.cell(row, index));
    return texts;
  }
}
