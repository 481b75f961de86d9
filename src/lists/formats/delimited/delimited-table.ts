import type {Codec} from '../../encoding/codec.js';
import type {Encoding} from '../../encoding/detect.js';
import type {NotAName} from '../../layout/cells/not-a-name.js';
import type {Section} from '../../layout/section.js';
import {rangeAt} from '../../range-at.js';
import type {Steps} from '../../steps.js';
import type {ColumnValues, RowRange} from '../column-values.js';
import {type Edits, NO_SEPARATOR, type Reading, type Table} from '../table.js';
import {type Dialect, parseCell} from './cell-syntax.js';
import type {Grid} from './grid.js';
import {isLinedUp} from './lined-up.js';
import {valuesByBytes} from './values-by-bytes.js';
import {type Source, writeDelimited} from './write-delimited.js';

function extensionOf(separator: string): string {
  if (separator === NO_SEPARATOR) return 'txt';
  return separator === '\t' ? 'tsv' : 'csv';
}

/** A plain list, which has one column, or a CSV or TSV file. */
export class DelimitedTable implements Table, Source {
  readonly canResize = true;
  readonly reading: Reading;
  readonly rowCount: number;
  /** The one last asked about. */
  private section: Section;
  private readonly isLinedUp: boolean;

  constructor(
    readonly grid: Grid,
    readonly sections: readonly Section[],
    readonly dialect: Dialect,
    readonly mark: Uint8Array,
    encoding: Encoding,
    readonly utf8: Codec,
  ) {
    const {separator} = dialect;
    this.reading = {extension: extensionOf(separator), encoding, separator};
    this.rowCount = grid.rowCount;
    this.section = sections[0]!;
    this.isLinedUp = isLinedUp(grid, this.section);
  }

  line(row: number): number {
    return this.grid.line(row);
  }

  cellCount(row: number): number {
    return this.grid.cellCount(row);
  }

  cell(row: number, column: number): string {
    return parseCell(this.grid.source(row, column), this.dialect.spaced && column > 0).text;
  }

  /** A separator too many has moved the row's cells out of their columns. */
  faultOf(row: number): NotAName | undefined {
    return this.grid.cellCount(row) > this.widthAt(row) ? 'shifted' : undefined;
  }

  keepsSpaces(): boolean {
    return this.isLinedUp;
  }

  values(rows: RowRange, column: number): Steps<ColumnValues> {
    const isSpaced = this.dialect.spaced && column > 0;
    return valuesByBytes(this.grid, rows, column, isSpaced, (row) => this.cell(row, column));
  }

  write(edits: Edits): Steps<Uint8Array[]> {
    return writeDelimited(this, edits);
  }

  private widthAt(row: number): number {
    if (row < this.section.start || row >= this.section.end)
      this.section = this.sections[rangeAt(this.sections, row)] ?? this.section;
    return this.section.width ?? Infinity;
  }
}
