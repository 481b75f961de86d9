import {ListSurvey} from '../../names/parts/list-evidence.js';
import {NO_PARTS, parse} from '../../names/parts/parse.js';
import type {ListEvidence} from '../../names/parts/readings.js';
import type {NameParts, ParsedName} from '../../names/parts/types.js';
import {tidy} from '../../names/rules.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Table} from '../formats/table.js';
import {notAName} from '../layout/cells/not-a-name.js';
import type {Column, ColumnPart, Section} from '../layout/section.js';
import type {CellReview} from '../review/cell-review.js';
import type {Person} from '../review/people.js';
import type {LocaleRules} from '../review/rules-by-locale.js';
import {type Steps, within} from '../steps.js';
import {casedLike, partsOf} from './capitals.js';
import {type NameSource, nameSourceOf} from './name-source.js';

export type RowName = ParsedName;

export const sure = (parts: NameParts): RowName => ({...parts, doubtful: false, alternatives: []});

export const NO_NAME = sure(NO_PARTS);

/** This many of a column's distinct names, spread over it, tell its order and its family names. */
const SAMPLE_SIZE = 400;
const [HAS_CAPITALS, HAS_SMALL] = [/\p{Lu}{2}/u, /\p{Ll}/u];
const STEP_NAMES = 50;
const MOST_KNOWN = 1 << 16;

/** Divides the names of one section, with the whole column as evidence. */
export class Splitter {
  readonly source: NameSource;
  private evidence: ListEvidence = {};
  private readonly known = new Map<LocaleRules, Map<string, ParsedName>>();

  private constructor(private readonly columns: readonly Column[]) {
    this.source = nameSourceOf(columns);
  }

  /** `usual` is for the rows that do not say where they are from. */
  static *of(rows: Pick<Table, 'values'>, section: Section, usual: LocaleRules): Steps<Splitter> {
    const splitter = new Splitter(section.nameColumns);
    const place = splitter.source.whole?.core[0];
    if (place === undefined) return splitter;
    const values = yield* within(0, 1, rows.values(section, section.nameColumns[place]!.index));
    const survey = new ListSurvey(usual.rules.knowledge);
    const count = Math.min(values.size, SAMPLE_SIZE);
    for (let i = 0; i < count; i++) {
      const text = values.text(Math.floor((i * values.size) / count));
      if (!notAName(text)) survey.add(tidy(text));
      if (i % STEP_NAMES === STEP_NAMES - 1) yield 1;
    }
    splitter.evidence = survey.evidence();
    return splitter;
  }

  /** The parts of a text, as if it stood in the column. */
  private parse(text: string, rules: LocaleRules): ParsedName {
    let known = this.known.get(rules);
    if (!known || known.size >= MOST_KNOWN)
      this.known.set(rules, (known = new Map<string, ParsedName>()));
    let name = known.get(text);
    if (!name) known.set(text, (name = parse(tidy(text), rules.rules.knowledge, this.evidence)));
    return name;
  }

  /** The capitals of `DUPONT Jean` mark its family name, and are gone once it is corrected. */
  parseCorrected(typed: string, corrected: string, rules: LocaleRules): ParsedName {
    const isMarked = typed !== corrected && HAS_CAPITALS.test(typed) && HAS_SMALL.test(typed);
    if (!isMarked || foldCase(tidy(typed)) !== foldCase(corrected))
      return this.parse(corrected, rules);
    const name = this.parse(typed, rules);
    const alternatives = name.alternatives.map((parts) => casedLike(corrected, parts));
    return {...casedLike(corrected, name), doubtful: name.doubtful, alternatives};
  }

  /** A row's name, from the reviews of its name columns. */
  split(cells: readonly CellReview[], rules: LocaleRules): RowName {
    const {inParts, whole} = this.source;
    const kept = inParts && this.fromParts(inParts, cells, rules);
    if (kept && (kept.given || kept.family)) return kept;
    return whole ? this.fromWhole(whole, cells, rules) : NO_NAME;
  }

  private fromParts(person: Person, cells: readonly CellReview[], rules: LocaleRules): RowName {
    const textOf = (...parts: ColumnPart[]): string =>
      person.core
        .filter((place) => parts.includes(this.columns[place]!.part))
        .map((place) => this.textAt(place, cells, rules))
        .filter(Boolean)
        .join(' ');
    return sure({
      title: this.textAt(person.title, cells, rules),
      given: textOf('given', 'middle'),
      family: textOf('particle', 'family'),
      suffix: this.textAt(person.suffix, cells, rules),
      nickname: '',
    });
  }

  private fromWhole(person: Person, cells: readonly CellReview[], rules: LocaleRules): RowName {
    const place = person.core[0]!;
    const text = this.textAt(place, cells, rules);
    const name = this.parseCorrected(cells[place]!.before, text, rules);
    if (cells[place]!.notAName === 'organisation' && name.family !== text)
      return {...NO_PARTS, family: text, doubtful: true, alternatives: [partsOf(name)]};
    const [title, suffix] = [person.title, person.suffix].map((at) =>
      this.textAt(at, cells, rules),
    );
    if (!title && !suffix) return name;
    const completed = (parts: NameParts): NameParts => ({
      ...partsOf(parts),
      title: parts.title || title!,
      suffix: parts.suffix || suffix!,
    });
    return {...name, ...completed(name), alternatives: name.alternatives.map(completed)};
  }

  /** A cell with corrected capitals, or '' if it holds no name. */
  private textAt(
    place: number | undefined,
    cells: readonly CellReview[],
    {rules}: LocaleRules,
  ): string {
    if (place === undefined) return '';
    const {before, after, notAName: reason} = cells[place]!;
    const {header, part} = this.columns[place]!;
    if (before === header) return '';
    // A workbook's formula cannot be changed, but its result can be a name.
    if (reason === 'formula' && !notAName(before))
      return rules.format(before, part === 'given' || part === 'family' ? part : 'full');
    return !reason || reason === 'organisation' ? tidy(after) : '';
  }
}
