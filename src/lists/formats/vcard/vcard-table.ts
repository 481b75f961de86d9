import type {Encoding} from '../../encoding/detect.js';
import type {NotAName} from '../../layout/cells/not-a-name.js';
import type {Section} from '../../layout/section.js';
import type {Steps} from '../../steps.js';
import {type ColumnValues, type RowRange, valuesByText} from '../column-values.js';
import type {Edits, Reading, Table} from '../table.js';
import {type Card, KINDS, isOld} from './cards.js';
import {splitParts, unescapeValue} from './escapes.js';
import {COUNTRY, FIELDS, FULL_NAME, ORGANISATION, joinedName} from './fields.js';
import {propertyAt} from './lines.js';
import type {Source} from './source.js';
import {writeCards} from './write-cards.js';

const NOT_A_PERSON = /^(?:org|organi[sz]ation|group|location|device|application|company|true)$/i;
const SAMPLE_CARDS = 50;

const folded = (text: string): string => text.trim().replace(/\s+/g, ' ').toUpperCase();

/** A file of vCards: a row is a card. */
export class VCardTable implements Table {
  readonly canResize = true;
  readonly reading: Reading;
  readonly rowCount: number;
  readonly sections: readonly Section[];
  /** What has been read of the last card, since its cells are mostly asked for together. */
  private recent = {row: -1, values: new Map<string, string>()};

  constructor(
    private readonly source: Source,
    private readonly cards: readonly Card[],
    private readonly mark: Uint8Array,
    encoding: Encoding,
  ) {
    this.reading = {extension: 'vcf', encoding, hasFixedColumns: true};
    this.rowCount = cards.length;
    const rows = [...cards.slice(0, SAMPLE_CARDS).keys()];
    const columns = FIELDS.map(({header, part = 'full'}, index) => {
      const row = rows.find((candidate) => this.cell(candidate, index) !== '');
      return {index, header, part, sample: row === undefined ? '' : this.cell(row, index)};
    });
    const nameColumns = columns.filter(({index}) => FIELDS[index]!.part);
    const originColumn = columns[COUNTRY];
    this.sections = [
      {headerRow: undefined, start: 0, end: cards.length, columns, nameColumns, originColumn},
    ];
  }

  line(row: number): number {
    return this.cards[row]!.line;
  }

  cellCount(): number {
    return FIELDS.length;
  }

  cell(row: number, column: number): string {
    const field = FIELDS[column];
    const value = field ? this.value(row, field.property) : '';
    if (value === '') return '';
    return unescapeValue(
      field!.index === undefined ? value : (splitParts(value)[field!.index] ?? ''),
    );
  }

  faultOf(row: number, column: number): NotAName | undefined {
    const field = FIELDS[column];
    if (!field) return undefined;
    // The parts of a value are written together, so one that cannot be read stops them all.
    if (this.value(row, field.property).includes('\ufffd')) return 'undecodable';
    return field.part && this.isOrganisation(row) ? 'organisation' : undefined;
  }

  values(rows: RowRange, column: number): Steps<ColumnValues> {
    return valuesByText(this, rows, column);
  }

  write(edits: Edits): Steps<Uint8Array[]> {
    return writeCards(this.source, this.cards, this.mark, edits);
  }

  private value(row: number, name: string): string {
    const card = this.cards[row]!;
    const place = card.places[name];
    if (place === undefined) return '';
    if (this.recent.row !== row) this.recent = {row, values: new Map()};
    const {source, recent} = this;
    if (!recent.values.has(name))
      recent.values.set(name, source.value(propertyAt(source.units, place), isOld(card)));
    return recent.values.get(name)!;
  }

  /** Most programs have no mark for it, and only give the organisation's name as the card's. */
  private isOrganisation(row: number): boolean {
    const kinds = KINDS.map((name) => this.value(row, name).trim());
    if (kinds.some((kind) => NOT_A_PERSON.test(kind))) return true;
    const organisation = folded(this.cell(row, ORGANISATION));
    if (organisation === '' || kinds.some((kind) => /^individual$/i.test(kind))) return false;
    const name = this.cell(row, FULL_NAME) || joinedName((column) => this.cell(row, column));
    return [organisation, folded(unescapeValue(this.value(row, 'ORG')))].includes(folded(name));
  }
}
