import type {Encoding, EncodingOptions} from '../encoding/detect.js';
import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Section, TextRows} from '../layout/section.js';
import type {LayoutOptions} from '../layout/sections/sections.js';
import type {Steps} from '../steps.js';
import type {ColumnValues, RowRange} from './column-values.js';
import type {SaveNote} from './save-note.js';

/** The separator of a plain list, whose every line is one cell. */
export const NO_SEPARATOR = '';

/** The user's answers on how to read a file. Each is found from the file by default. */
export interface Answers extends LayoutOptions, Pick<EncodingOptions, 'encoding'> {
  /** One ASCII character, or '' for a plain list. */
  readonly separator?: string;
  /** A sheet's name, or its number from 1. By default, all that are visible. */
  readonly sheet?: string;
}

/** How a file was read. What does not apply to its format is left out. */
export interface Reading {
  /** The usual ending of such a file's name, without the dot. */
  readonly extension: string;
  /** Only a file that is text has one. */
  readonly encoding?: Encoding;
  readonly separator?: string;
  /** The names of all its sheets, hidden ones too, in their order. */
  readonly sheets?: readonly string[];
  /** Whether the format itself says what each column holds, so that there is no header to find. */
  readonly hasFixedColumns?: boolean;
}

export interface SectionEdits {
  /** The indexes of the columns to ask `replacement` about, ascending. */
  readonly columns: readonly number[];
  /** Rows to add after its last, as text by column index. Only if the table `canResize`. Any
   * `newColumns` have the indexes after those of the section's `columns`. */
  readonly appended?: readonly ReadonlyMap<number, string>[];
  /** The headers of columns to add after its last. Not if the table `hasFixedColumns`. */
  readonly newColumns?: readonly string[];
}

export interface Edits {
  /** One for each of the table's sections. */
  readonly sections: readonly SectionEdits[];
  /**
   * A cell's new text ('' empties it), or undefined to leave it. It is asked once for each of those
   * columns in each row of their section, in the order of rows and then of columns.
   */
  readonly replacement: (row: number, column: number) => string | undefined;
  /** A row's cells in its section's `newColumns`. It is asked once, after the row's replacements. */
  readonly newCells?: (row: number) => readonly string[];
  /** Is told, while the file is written, what the user should know before it is saved. */
  readonly onNote?: (note: SaveNote) => void;
  /** Only if the table `canResize`. */
  readonly isRemoved?: (row: number) => boolean;
  /** The way out when a letter does not fit the file's encoding. */
  readonly asUtf8?: boolean;
  /**
   * No cell will be read again once its row is written, so the output may take over the memory of the
   * bytes that the table was read from.
   */
  readonly isLastUse?: boolean;
}

/**
 * A file as it was read; it never changes. This is all that the rest of the program knows of one.
 * Rows are numbered through the whole table, whichever sheet they are on.
 */
export interface Table extends TextRows {
  readonly reading: Reading;
  readonly rowCount: number;
  /** In the order of their rows. There is at least one, though it may have no rows. */
  readonly sections: readonly Section[];
  /** Whether rows can be removed and added. */
  readonly canResize: boolean;
  /** Why a cell must be left alone, where its text would not tell: a formula's result, say. */
  faultOf(row: number, column: number): NotAName | undefined;
  /** Whether only the case of a cell may change: a formula may look it up, or its spaces line up columns. */
  keepsSpaces?(row: number, column: number): boolean;
  /** A column of some rows of one section, as its distinct values. */
  values(rows: RowRange, column: number): Steps<ColumnValues>;
  /** A cell as a person would read it, where that differs from its text: a workbook's date, say. */
  exportCell?(row: number, column: number): {readonly text: string; readonly isText: boolean};
  /** A row's birth date as it is written, in a format that has a place for one but no column. */
  birthDate?(row: number): string;
  /** What a spreadsheet calls a cell, such as `Members!B7`, in a file that has sheets. */
  address?(row: number, column: number): string;
  /** The file with the edits made and all else as it was, in chunks. Throws a `ProblemError`. */
  write(edits: Edits): Steps<Uint8Array[]>;
}
