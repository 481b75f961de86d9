import type {Encoding} from '../../encoding/detect.js';
import type {NotAName} from '../../layout/cells/not-a-name.js';
import type {Section} from '../../layout/section.js';
import type {Steps} from '../../steps.js';
import {type ColumnValues, type RowRange, valuesByText} from '../column-values.js';
import type {Edits, Reading, Table} from '../table.js';
import {DISTRIBUTION_LIST, KINDS, isOld} from './cards.js';
import {splitParts, unescapeValue} from './escapes.js';
import {COUNTRY, FIELDS, FULL_NAME, ORGANISATION, joinedName} from './fields.js';
import {type Row, valueOf} from './rows.js';
import type {Source} from './source.js';
import {writeCards} from './write-cards.js';

const NOT_A_PERSON = /^(?:org|organi[sz]ation|group|location|device|application|company|true)$/i;
const SAMPLE_ROWS = 50;

const folded = (text: string): string => text.trim().replace(/\s+/g, ' ').toUpperCase();

/** A file of vCards: a row is a card, or one of its names if it has several. */
export class VCardTable implements Table {
  readonly canResize = true;
  readonly reading: Reading;
  readonly rowCount: number;
  readonly sections: readonly Section[];
  /** What has been read of the last row, since its cells are mostly asked for together. */
  private recent = {row: -1, values: new Map<string, string>()};

  constructor(
    private readonly source: Source,
    private readonly rows: readonly Row[],
    private readonly mark: Uint8Array,
    encoding: Encoding,
    /** How many of the `FIELDS` are columns. */
    private readonly width: number,
  ) {
    this.reading = {extension: 'vcf', encoding, hasFixedColumns: true};
    this.rowCount = rows.length;
    const firstRows = [...rows.slice(0, SAMPLE_ROWS).keys()];
    const columns = FIELDS.slice(0, width).map(({header, part = 'full'}, index) => {
      const row = firstRows.find((candidate) => this.cell(candidate, index) !== '');
      return {index, header, part, sample: row === undefined ? '' : this.cell(row, index)};
    });
    const nameColumns = columns.filter(({index}) => FIELDS[index]!.part);
    const originColumn = columns[COUNTRY];
    this.sections = [
      {headerRow: undefined, start: 0, end: rows.length, columns, nameColumns, originColumn},
    ];
  }

  line(row: number): number {
    return this.rows[row]!.card.line;
  }

  cellCount(): number {
    return this.width;
  }

  cell(row: number, column: number): string {
    const field = FIELDS[column];
    const value = field ? this.value(row, field.property) : '';
    if (value === '') return '';
    const [{index}, isOldCard] = [field!, isOld(this.rows[row]!.card)];
    const written = index === undefined ? value : (splitParts(value, isOldCard)[index] ?? '');
    return unescapeValue(written, isOldCard);
  }

  birthDate(row: number): string {
    return this.value(row, 'BDAY');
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
    return writeCards(this.source, this.rows, this.mark, edits);
  }

  private value(row: number, name: string): string {
    if (this.recent.row !== row) this.recent = {row, values: new Map()};
    const {values} = this.recent;
    let value = values.get(name);
    if (value === undefined)
      values.set(name, (value = valueOf(this.source, this.rows[row]!, name)));
    return value;
  }

  /** Most programs have no mark for it, and only give the organisation's name as the card's. */
  private isOrganisation(row: number): boolean {
    const {card} = this.rows[row]!;
    if (card.places[DISTRIBUTION_LIST] !== undefined) return true;
    const kinds = KINDS.map((name) => this.value(row, name).trim());
    if (kinds.some((kind) => NOT_A_PERSON.test(kind))) return true;
    const organisation = folded(this.cell(row, ORGANISATION));
    if (organisation === '' || kinds.some((kind) => /^individual$/i.test(kind))) return false;
    const name = this.cell(row, FULL_NAME) || joinedName((column) => this.cell(row, column));
    const withUnits = folded(unescapeValue(this.value(row, 'ORG'), isOld(card)));
    return [organisation, withUnits].includes(folded(name));
  }
}
