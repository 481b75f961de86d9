import type {NamePart} from '../../names/text/types.js';

/** Rows of text, counted from 0. Empty lines need not be rows: `line` shows the gap. */
export interface TextRows {
  /** Up to the last cell that the row has. */
  cellCount(row: number): number;
  /** '' if the row is too short; U+FFFD stands for what is not valid in the encoding. */
  cell(row: number, column: number): string;
  /** The line of the file, or the row of the sheet, on which a row starts; from 1. */
  line(row: number): number;
  /** False if the row is sure to hold text, where that is quicker to tell than by its cells. */
  mayBeBlank?(row: number): boolean;
}

/** In the order in which they make up a name, after `full`. */
export type ColumnPart = NamePart | 'title' | 'middle' | 'particle' | 'suffix';

export interface Column {
  /** Its place, from 0. */
  readonly index: number;
  /** Undefined if the section has no header, or nothing in it for this column. */
  readonly header: string | undefined;
  /** The first value in it, or ''. */
  readonly sample: string;
  /** The part of a name that it holds, should it be taken for names. */
  readonly part: ColumnPart;
  /** Set where its values say so: most are names of several words, or they are no people at all. */
  readonly content?: 'whole-names' | 'things';
}

/** A column that may hold people's names. It is left as it is until the user chooses it. */
export interface OfferedColumn extends Column {
  /** Its first three distinct values, to show the user. */
  readonly samples: readonly string[];
}

/** Rows of data under one header. Titles, headers and footers lie between sections. */
export interface Section {
  /** The name of its sheet, in a file that has sheets. */
  readonly sheet?: string;
  readonly headerRow: number | undefined;
  /** Its first row, and the one after its last. */
  readonly start: number;
  readonly end: number;
  readonly columns: readonly Column[];
  /** The columns that hold people's names; none if there are none, or the user must choose. */
  readonly nameColumns: readonly Column[];
  /** The columns to ask about: the same objects as in `columns`, and none of `nameColumns`. */
  readonly offeredColumns?: readonly OfferedColumn[];
  /** A column of countries, nationalities or languages, which gives each row its rules. */
  readonly originColumn?: Column;
  /** The number of cells in a row, if the rows agree on one. */
  readonly width?: number;
  /** Whether its first row may be a header that we do not know. */
  readonly mayStartWithHeader?: boolean;
  /** Whether each row is a whole row of a table, saved in one cell. */
  readonly isPacked?: boolean;
}
