import type {Codec} from '../../encoding/codec.js';
import type {Encoding} from '../../encoding/detect.js';
import type {NotAName} from '../../layout/not-a-name.js';
import type {Section} from '../../layout/section.js';
import type {Steps} from '../../steps.js';
import type {Edits, Reading, Table} from '../table.js';
import {type Dialect, NO_SEPARATOR, parseCell} from './cell-syntax.js';
import type {Grid} from './grid.js';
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

  faultOf(row: number, column: number): NotAName | undefined {
    return this.grid.source(row, column).includes('\ufffd') ? 'undecodable' : undefined;
  }

  write(edits: Edits): Steps<Uint8Array[]> {
    return writeDelimited(this, edits);
  }
}
