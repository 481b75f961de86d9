import {ProblemError} from '../../../problem.js';
import type {Steps} from '../../../steps.js';
import type {Area} from './address.js';
import type {Cells} from './cells.js';

/** LibreOffice's limit. */
const MAX_SHEETS = 10_000;

export interface Formula {
  /** In Excel's syntax, without the equals sign. */
  readonly text: string;
  /** How far the cell is from the one for which a shared formula is written. */
  readonly shift?: {readonly lines: number; readonly columns: number};
}

/** What a cell holds, or the stored result of its formula. */
export interface Value {
  /** A number has a dot and no grouping, and a date is in ISO 8601's order. */
  readonly text: string;
  readonly isText: boolean;
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly cells: Cells;
  /** The text to show for one of its `cells`. A formula without a stored result shows itself. */
  text(cell: number): string;
  /** Undefined for a formula without a stored result. */
  value(cell: number): Value | undefined;
  /** The formula that gives a cell its value. */
  formula(cell: number, line: number): Formula;
}

/** A table that formulas can name. */
export interface NamedTable {
  readonly sheet: number;
  readonly area: Area;
  /** In lower case. */
  readonly headers: readonly string[];
}

export interface Change {
  /** One of the sheet's rows. */
  readonly row: number;
  readonly column: number;
  /** Undefined for a formula whose stored result is out of date. */
  readonly text: string | undefined;
}

/** What xlsx and ods have in common. */
export interface Workbook {
  readonly extension: string;
  readonly sheets: readonly Sheet[];
  /** What the names in formulas stand for, in lower case. Sheets may each have their own. */
  readonly names: ReadonlyMap<string, readonly (string | NamedTable)[]>;
  /** Whether a cell can hold the text. */
  canHold(text: string): boolean;
  /** The parts that differ, by name, given each sheet's changes in the order of its cells. */
  rewrite(changes: readonly (readonly Change[])[]): Steps<Map<string, Uint8Array[]>>;
}

/** Adds a sheet to a workbook's list, or refuses the workbook if they are too many. */
export function addSheet<T>(sheets: T[], sheet: T): void {
  if (sheets.push(sheet) > MAX_SHEETS)
    throw new ProblemError({code: 'too-many-sheets', limit: MAX_SHEETS});
}

export function define(
  names: Map<string, (string | NamedTable)[]>,
  name: string | undefined,
  meaning: string | NamedTable,
): void {
  const key = (name ?? '').toLowerCase();
  if (!names.get(key)?.push(meaning)) names.set(key, [meaning]);
}

/** The changes of each row in turn. */
export function* byRow(changes: readonly Change[]): Generator<Change[]> {
  for (let start = 0, end = 0; start < changes.length; start = end) {
    while (changes[end]?.row === changes[start]!.row) end++;
    yield changes.slice(start, end);
  }
}
