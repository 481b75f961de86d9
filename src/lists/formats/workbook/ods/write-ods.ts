import {type Steps, within} from '../../../steps.js';
import {type Change, byRow} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {prefixOf, withoutAttributes} from '../xml/markup.js';
import type {Part} from '../xml/part.js';
import {Splicer} from '../xml/splicer.js';
import {COLUMNS_REPEATED, DEFAULT_STYLE} from './columns.js';
import {type OdsSheet, ROWS_REPEATED, isCell} from './ods-sheet.js';
import {paragraphsXml} from './paragraphs.js';
import {Prefixes} from './prefixes.js';
import {type Content, STYLE, retyped, writeCell} from './write-cell.js';

const STEP_ROWS = 100;

/** A row or cell that stands for several is split: the changed ones, and the unchanged ones between. */
class Writer {
  readonly out: Splicer;
  private readonly prefixes: Prefixes;

  constructor(private readonly part: Part) {
    this.out = new Splicer(part);
    this.prefixes = new Prefixes(part);
  }

  *writeSheet(sheet: OdsSheet, changes: readonly Change[]): Steps<void> {
    const {out, part} = this;
    const {cells} = sheet;
    yield* this.declareColumns(sheet, changes);
    /** The first row that is not yet written, of those that share the element at `start`. */
    let [start, next, count] = [-1, 0, 0];
    const finishRows = (): void => {
      let end = next;
      while (end < cells.rowCount && cells.rowStart(end) === start) end++;
      this.copy(start, ROWS_REPEATED, end - next);
    };
    for (const ofRow of byRow(changes)) {
      const {row} = ofRow[0]!;
      if (cells.rowStart(row) !== start) {
        finishRows();
        [start, next] = [cells.rowStart(row), row];
        while (next > 0 && cells.rowStart(next - 1) === start) next--;
        yield* out.copyInStepsTo(start);
      }
      this.copy(start, ROWS_REPEATED, row - next);
      this.writeRow(sheet, start, ofRow);
      next = row + 1;
      if (++count % STEP_ROWS === 0) yield start / part.bytes.length;
    }
    finishRows();
  }

  /** Declares the columns of changes that lie beyond those of the sheet. */
  private *declareColumns({columns}: OdsSheet, changes: readonly Change[]): Steps<void> {
    const missing =
      changes.reduce((most, {column}) => Math.max(most, column + 1), 0) - columns.count;
    const end = missing > 0 ? columns.findEnd() : undefined;
    if (end === undefined) return;
    const tag = this.prefixes.declare(`<${this.prefixes.of('table')}table-column/>`, 'table');
    yield* this.out.copyInStepsTo(end);
    this.out.insert(this.repeated(tag, COLUMNS_REPEATED, missing));
  }

  private contentOf({cells, columns}: OdsSheet, {row, text, isResult, styleFrom}: Change): Content {
    if (styleFrom === undefined) return {text, isResult, style: undefined};
    const style =
      new Cursor(this.part, cells.place(cells.find(row, styleFrom))).attribute(STYLE) ??
      new Cursor(this.part, cells.rowStart(row)).attribute(DEFAULT_STYLE) ??
      columns.styleOf(styleFrom);
    return {text, style};
  }

  private repeated(tag: string, attribute: string, times: number): string {
    if (times === 1) return withoutAttributes(tag, attribute);
    return this.prefixes.withAttribute(tag, attribute, times);
  }

  /** Writes the element at `start` as it is, but standing for so many. */
  private copy(start: number, attribute: string, times: number): void {
    if (times === 0) return;
    const cursor = new Cursor(this.part, start);
    this.out.at = start;
    this.out.replace(start, cursor.end, this.repeated(cursor.tag(), attribute, times));
    cursor.close();
    this.out.copyTo(cursor.end);
  }

  private writeRow(sheet: OdsSheet, rowStart: number, changes: readonly Change[]): void {
    const {out} = this;
    const cursor = new Cursor(this.part, rowStart);
    out.at = rowStart;
    if (cursor.attribute(ROWS_REPEATED) !== undefined)
      out.replace(rowStart, cursor.end, this.repeated(cursor.tag(), ROWS_REPEATED, 1));
    let [next, column] = [0, 0];
    while (cursor.nextChild(1)) {
      if (next === changes.length || !isCell(cursor)) continue;
      const {start} = cursor;
      const end = column + cursor.count(COLUMNS_REPEATED, 1);
      if (changes[next]!.column < end) {
        out.copyTo(start);
        for (; next < changes.length && changes[next]!.column < end; next++) {
          this.copy(start, COLUMNS_REPEATED, changes[next]!.column - column);
          out.at = start;
          writeCell(out, start, this.contentOf(sheet, changes[next]!), this.prefixes);
          column = changes[next]!.column + 1;
        }
        this.copy(start, COLUMNS_REPEATED, end - column);
      }
      column = end;
    }
    out.copyTo(cursor.start);
    if (next < changes.length)
      this.append(sheet, prefixOf(cursor.tag()), column, changes.slice(next));
    out.copyTo(cursor.end);
  }

  /** Adds cells to a row that ends before `first`. */
  private append(sheet: OdsSheet, prefix: string, first: number, changes: readonly Change[]): void {
    const {out, prefixes} = this;
    const name = `${prefix}table-cell`;
    let next = first;
    for (const change of changes) {
      const {column, text} = change;
      if (column > next) out.insert(this.repeated(`<${name}/>`, COLUMNS_REPEATED, column - next));
      out.insert(retyped(`<${name}>`, this.contentOf(sheet, change), prefixes));
      out.insert(`${paragraphsXml(text, prefixes.of('text'))}</${name}>`);
      next = column + 1;
    }
  }
}

/** See `Workbook.rewrite`. An ods file has no way to ask for a calculation. */
export function* writeOds(
  part: Part,
  sheets: readonly OdsSheet[],
  changes: readonly (readonly Change[])[],
): Steps<Map<string, Uint8Array[]>> {
  const writer = new Writer(part);
  for (const [i, sheet] of sheets.entries()) yield* writer.writeSheet(sheet, changes[i]!);
  return new Map([[part.name, yield* within(1, 1, writer.out.finish())]]);
}
