import {type ComparableName, lettersOf} from '../../names/matching/comparable-name.js';
import {type NameWord, Vocabulary} from '../../names/matching/vocabulary.js';
import type {NameParts} from '../../names/parts/types.js';
import {eachOf} from '../each-of.js';
import type {Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {nameSourceOf} from '../split/name-source.js';
import {type Steps, within} from '../steps.js';
import {type BirthDate, readBirthDate} from './birth-date.js';
import {type Cells, type Details, detailsOf} from './details.js';

/** A table's names, as the file has them or as the user has edited them. */
export interface NameList extends Cells {
  readonly sections: readonly Section[];
  /** The rows of the section at a place, in their order. */
  rowsIn(section: number): readonly number[];
  nameOf(section: number, row: number): NameParts;
}

/** The rows that have the same name, birth date and e-mail address, as these are written. */
export interface Person {
  readonly rows: number[];
  /** The place of its first row's section. */
  readonly section: number;
  readonly text: string;
  readonly words: readonly NameWord[];
  readonly letters: string;
  readonly birth: BirthDate | undefined;
  readonly email: string;
  /** Its name in parts, once that has been needed. */
  divided: ComparableName | undefined;
}

/** A cell with more is a note, and its words would make very many pairs. */
const MOST_WORDS = 12;

/** Gives a row's name as one text: its parts in spoken order or, if it has none, its whole name. */
export function nameReader({nameColumns}: Section, cell: Cells['cell']): (row: number) => string {
  const {inParts, whole} = nameSourceOf(nameColumns);
  const join = (row: number, places: readonly (number | undefined)[]): string => {
    let joined = '';
    for (const place of places) {
      const text = place === undefined ? '' : cell(row, nameColumns[place]!.index).trim();
      if (text !== '') joined = joined === '' ? text : `${joined} ${text}`;
    }
    return joined;
  };
  const [parts, full] = [inParts, whole].map((one) => one && [one.title, ...one.core, one.suffix]);
  return (row) =>
    inParts && (!full || join(row, inParts.core) !== '')
      ? join(row, parts!)
      : join(row, full ?? []);
}

/** A vCard with several names has a row for each. The first stands for the card. */
const continuesRecord = (table: Table, row: number): boolean =>
  table.reading.hasFixedColumns === true &&
  row > 0 &&
  row < table.rowCount &&
  table.line(row) === table.line(row - 1);

/** A row, and the further rows of its vCard. */
export function rowsOfRecord(table: Table, first: number): number[] {
  const rows = [first];
  while (continuesRecord(table, first + rows.length)) rows.push(first + rows.length);
  return rows;
}

/** The distinct people of a list, and the words of their names. */
export class People {
  readonly all: Person[] = [];
  readonly vocabulary = new Vocabulary();
  private readonly byKey = new Map<string, Person>();
  private readonly countedNames = new Set<string>();
  private readonly dates = new Map<string, BirthDate | undefined>();

  static *of(list: NameList): Steps<People> {
    const people = new People();
    const {table, sections} = list;
    for (const [place, section] of sections.entries()) {
      if (section.nameColumns.length === 0) continue;
      const [textOf, details] = [nameReader(section, list.cell), detailsOf(list, section)];
      const add = (row: number): unknown =>
        continuesRecord(table, row) || people.add(place, row, textOf(row), details);
      const [from, to] = [section.start, section.end].map((row) => row / (table.rowCount || 1));
      yield* within(from!, to!, eachOf(list.rowsIn(place), add));
    }
    return people;
  }

  private add(section: number, row: number, text: string, details: Details): void {
    const [born, email] = [details.birthDate(row), details.email(row)];
    const key = `${text}\n${born}\n${email}`;
    const known = this.byKey.get(key);
    if (known) return void known.rows.push(row);
    const words = this.vocabulary.wordsIn(text);
    if (words.length === 0 || words.length > MOST_WORDS) return;
    const letters = lettersOf(words);
    if (this.countedNames.size < this.countedNames.add(letters).size) this.vocabulary.count(words);
    if (!this.dates.has(born)) this.dates.set(born, readBirthDate(born));
    const birth = this.dates.get(born);
    const person = {rows: [row], section, text, words, letters, birth, email, divided: undefined};
    this.byKey.set(key, person);
    this.all.push(person);
  }
}
