import {ProblemError} from '../../../problem.js';
import type {Steps} from '../../../steps.js';
import type {Area} from './address.js';
import {AreaSearch} from './area-search.js';
import type {Cells} from './cells.js';

/** LibreOffice's limit. */
const MAX_SHEETS = 10_000;

/** How far a cell is from the one for which a formula is written. */
export interface Shift {
  readonly lines: number;
  readonly columns: number;
}

export interface Formula {
  /** In Excel's syntax, without the equals sign. */
  readonly text: string;
  /** One for a shared formula, and two for a formula that serves all cells between two corners. */
  readonly shifts?: readonly Shift[];
}

/** A formula that checks or colours an area: a list of allowed values, or any other condition. */
export interface Rule {
  readonly isList: boolean;
  readonly area: Area;
  readonly formula: Formula;
}

/** `text` is written for the top left cell of `base`. */
export function ruleOver(area: Area, base: Area, text: string, isList: boolean): Rule {
  const shifts = [
    {lines: area.top - base.top, columns: area.left - base.left},
    {lines: area.bottom - base.top, columns: area.right - base.left},
  ];
  return {isList, area, formula: {text, shifts}};
}

/** What a sheet has besides its cells. */
export class SheetSettings {
  isProtected = false;
  readonly rules: Rule[] = [];
  /** The values that its filters show or hide. */
  readonly filterValues: string[] = [];
  /** Its tables and filtered ranges, which are sorted without the cells beside them. */
  readonly sortedAreas = new AreaSearch();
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
  readonly settings: SheetSettings;
  /** The text to show for one of its `cells`. A formula without a stored result shows itself. */
  text(cell: number): string;
  /** Undefined for a formula without a stored result. */
  value(cell: number): Value | undefined;
  /** The formula that gives a cell its value. */
  formula(cell: number, line: number): Formula;
}

/** A sheet, its place among the workbook's, and which of a `Table`'s rows are its own. */
export interface Page {
  readonly sheet: Sheet;
  readonly index: number;
  readonly top: number;
  readonly end: number;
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
  readonly text: string;
  /** Whether the text is the new result of the cell's formula, which stays. */
  readonly isResult?: boolean;
  /** The column of a cell in the same row whose style this one is to have. */
  readonly styleFrom?: number;
}

/** What xlsx and ods have in common. */
export interface Workbook {
  readonly extension: string;
  readonly sheets: readonly Sheet[];
  /** What the names in formulas stand for, in lower case. Sheets may each have their own. */
  readonly names: ReadonlyMap<string, readonly (string | NamedTable)[]>;
  /** The ranges that pivot tables are made of, each as a formula. */
  readonly pivotSources: readonly string[];
  /** Whether `=` and `<` tell capitals from small letters. */
  readonly comparesCase: boolean;
  /** Whether a cell can hold the text. */
  canHold(text: string): boolean;
  /**
   * The parts that differ, by name, given each sheet's changes in the order of its cells. With
   * `needsCalculation` the file asks to be calculated on loading, if its format has a way.
   */
  rewrite(
    changes: readonly (readonly Change[])[],
    needsCalculation: boolean,
  ): Steps<Map<string, Uint8Array[]>>;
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
