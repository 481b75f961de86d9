import {parse, undivided} from '../../names/parts/parse.js';
import type {ListEvidence} from '../../names/parts/readings.js';
import {tidy} from '../../names/rules.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Table} from '../formats/table.js';
import {notAName} from '../layout/cells/not-a-name.js';
import type {Column, ColumnPart, Section} from '../layout/section.js';
import type {CellReview} from '../review/cell-review.js';
import type {Person} from '../review/people.js';
import type {LocaleRules} from '../review/rules-by-locale.js';
import type {Steps} from '../steps.js';
import {casedLike} from './capitals.js';
import {columnEvidence} from './column-evidence.js';
import {type NameSource, nameSourceOf} from './name-source.js';
import {NO_NAME, type RowName, mapParts, mapReadings, sure} from './row-name.js';

export type {RowName} from './row-name.js';

const [HAS_CAPITALS, HAS_SMALL] = [/\p{Lu}{2}/u, /\p{Ll}/u];
const MOST_KNOWN = 1 << 16;

/** Divides the names of one section, with the whole column as evidence. */
export class Splitter {
  private readonly known = new Map<LocaleRules, Map<string, RowName>>();

  private constructor(
    private readonly columns: readonly Column[],
    private readonly source: NameSource,
    private readonly evidence: ListEvidence,
  ) {}

  /** `usual` is for the rows that do not say where they are from. */
  static *of(rows: Pick<Table, 'values'>, section: Section, usual: LocaleRules): Steps<Splitter> {
    const source = nameSourceOf(section.nameColumns);
    const evidence = yield* columnEvidence(rows, section, source, usual);
    return new Splitter(section.nameColumns, source, evidence);
  }

  /** A row's name, from the reviews of its name columns. */
  split(cells: readonly CellReview[], rules: LocaleRules): RowName {
    const {inParts, whole} = this.source;
    const kept = inParts && this.fromParts(inParts, cells, rules);
    if (kept && (kept.given || kept.family)) return kept;
    return whole ? this.fromWhole(whole, cells, rules) : NO_NAME;
  }

  /**
   * The parts of a corrected name, as if it stood in the column. The typed one is needed too: the
   * capitals of `DUPONT Jean` mark its family name, and are gone once it is corrected.
   */
  parseCorrected(typed: string, corrected: string, rules: LocaleRules): RowName {
    const isMarked = typed !== corrected && HAS_CAPITALS.test(typed) && HAS_SMALL.test(typed);
    if (!isMarked || foldCase(tidy(typed)) !== foldCase(corrected))
      return this.parse(corrected, rules);
    return mapReadings(this.parse(typed, rules), (parts) =>
      mapParts(parts, (part) => casedLike(corrected, part)),
    );
  }

  private parse(text: string, rules: LocaleRules): RowName {
    let known = this.known.get(rules);
    if (!known || known.size >= MOST_KNOWN)
      this.known.set(rules, (known = new Map<string, RowName>()));
    let name = known.get(text);
    if (!name) known.set(text, (name = parse(tidy(text), rules.rules.knowledge, this.evidence)));
    return name;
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
    if (text === '') return NO_NAME;
    const name = this.parseCorrected(cells[place]!.before, text, rules);
    if (cells[place]!.notAName === 'organisation' && name.family !== text)
      return undivided(text, [mapParts(name)]);
    const title = this.textAt(person.title, cells, rules);
    const suffix = this.textAt(person.suffix, cells, rules);
    if (!title && !suffix) return name;
    // With its title in another column, a single name is read as in `Mrs Lee`.
    if (title && name.family === '')
      return {...this.parse(`${title} ${text}`, rules), suffix: name.suffix || suffix};
    return mapReadings(name, (parts) => ({
      ...mapParts(parts),
      title: parts.title || title,
      suffix: parts.suffix || suffix,
    }));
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
    if (after === header) return '';
    // A workbook's formula cannot be changed, but its result can be a name.
    if (reason === 'formula' && !notAName(before))
      return rules.format(before, part === 'given' || part === 'family' ? part : 'full');
    return !reason || reason === 'organisation' ? tidy(after) : '';
  }
}
