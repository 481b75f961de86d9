import type {NamePart} from '../../../names/text/types.js';
import {type Dialect, parseCell} from './cell-syntax.js';
import type {Encoding} from '../../encoding/detect.js';
import type {Grid} from './grid.js';
import {lossyText} from '../../layout/sample.js';

export interface Column {
  /** Its place, from 0. */
  readonly index: number;
  /** Undefined if the file has no header, or nothing in it for this column. */
  readonly header: string | undefined;
  /** The first value in it, or ''. */
  readonly sample: string;
  /** The part of a name that it holds, should it be taken for names. */
  readonly part: NamePart;
}

/** How the file is written, for `writeList`. */
export interface ListSource {
  readonly mark: Uint8Array;
  readonly encoding: Encoding;
  readonly dialect: Dialect;
  readonly grid: Grid;
  /** The grid's row that is the list's row 0. */
  readonly firstRow: number;
}

/**
 * A plain list or a table as it was read; it never changes. Its rows count from 0 and are those of
 * data: not titles, the header or empty lines. A plain list has one column.
 */
export class List {
  readonly rowCount: number;

  constructor(
    readonly source: ListSource,
    readonly columns: readonly Column[],
    /** The columns that seem to hold names; none if the user must choose. */
    readonly nameColumns: readonly Column[],
    /** The header's line, if there is a header. */
    readonly headerLine: number | undefined,
  ) {
    this.rowCount = source.grid.rowCount - source.firstRow;
  }

  get encoding(): string {
    return this.source.encoding.codec.name;
  }

  /** Whether the encoding is a code page that was inferred, which the user should be told. */
  get encodingGuessed(): boolean {
    return this.source.encoding.guessed;
  }

  /** The line of the file, from 1, on which a row starts. */
  line(row: number): number {
    return this.source.grid.line(this.source.firstRow + row);
  }

  /** A cell's text: '' if its row is too short, undefined if it is not valid in the encoding. */
  exactCell(row: number, column: number): string | undefined {
    const {grid, firstRow, dialect} = this.source;
    const source = grid.source(firstRow + row, column);
    return source && parseCell(source, dialect.spaced && column > 0).text;
  }

  /** A cell's text to show, with U+FFFD for what is not valid in the encoding. */
  cell(row: number, column: number): string {
    const text = this.exactCell(row, column);
    if (text !== undefined) return text;
    const {grid, firstRow} = this.source;
    const bytes = grid.slice(grid.start(firstRow + row, column), grid.end(firstRow + row, column));
    return parseCell(lossyText(bytes, grid.codec)).text;
  }
}
