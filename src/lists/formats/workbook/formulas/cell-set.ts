import type {Place} from '../sheets/address.js';
import {firstWhere} from '../sheets/binary-search.js';
import type {Reference} from './references.js';

interface Lines {
  readonly lines: number[];
  isSorted: boolean;
}

function hasLineIn(column: Lines, top: number, bottom: number): boolean {
  const {lines} = column;
  if (!column.isSorted) lines.sort((a, b) => a - b);
  column.isSorted = true;
  return (lines[firstWhere(lines.length, (i) => lines[i]! >= top)] ?? Infinity) <= bottom;
}

/** Some cells of a workbook. It tells whether a reference holds any, however large that is. */
export class CellSet {
  /** By sheet and then by column. */
  private readonly sheets = new Map<number, Map<number, Lines>>();

  constructor(...lists: readonly (readonly Place[])[]) {
    for (const places of lists) for (const place of places) this.add(place);
  }

  add({sheet, line, column}: Place): void {
    let columns = this.sheets.get(sheet);
    if (!columns) this.sheets.set(sheet, (columns = new Map<number, Lines>()));
    let found = columns.get(column);
    if (!found) columns.set(column, (found = {lines: [], isSorted: true}));
    found.isSorted &&= line >= (found.lines.at(-1) ?? 0);
    found.lines.push(line);
  }

  has({sheet, line, column}: Place): boolean {
    const lines = this.sheets.get(sheet)?.get(column);
    return lines !== undefined && hasLineIn(lines, line, line);
  }

  meets(reference: Reference): boolean {
    const {firstSheet, lastSheet, top, bottom, left, right} = reference;
    for (const sheet of firstSheet === lastSheet ? [firstSheet] : this.sheets.keys()) {
      if (sheet < firstSheet || sheet > lastSheet) continue;
      for (const [column, lines] of this.sheets.get(sheet) ?? [])
        if (column >= left && column <= right && hasLineIn(lines, top, bottom)) return true;
    }
    return false;
  }
}
