import {concat} from '../../../encoding/codec.js';
import type {Steps} from '../../../steps.js';
import {addressOf} from '../sheets/address.js';
import {Cursor} from '../xml/cursor.js';
import {closing, opened, prefixOf, withAttribute, withoutAttributes} from '../xml/markup.js';
import {Part} from '../xml/part.js';
import {Splicer} from '../xml/splicer.js';
import {walk} from '../xml/walk.js';
import {CellPosition} from './cell-position.js';

const STEP_ROWS = 100;

interface Row {
  tag?: string;
  /** Where each of its cells starts, by column. */
  readonly cells: Map<number, number>;
}

const byKey = <T>(map: ReadonlyMap<number, T>): [number, T][] => [...map].sort(([a], [b]) => a - b);

/** The rows of the `<sheetData>` at the cursor, by line. */
function* gatherRows(cursor: Cursor): Steps<Map<number, Row>> {
  const rows = new Map<number, Row>();
  const position = new CellPosition();
  const rowAt = (line: number): Row =>
    rows.get(line) ?? rows.set(line, {cells: new Map()}).get(line)!;
  yield* walk(cursor, () => {
    if (!cursor.is('row')) return;
    const [tag, number] = [cursor.tag(), cursor.count('r', 0)];
    position.enterRow(cursor);
    for (const {level} = cursor; cursor.nextChild(level);) {
      if (!cursor.is('c')) continue;
      position.enterCell(cursor);
      const {cells} = rowAt(position.line);
      const earlier = cells.get(position.column);
      if (earlier === undefined || new Cursor(cursor.part, earlier).isClosing)
        cells.set(position.column, cursor.start);
      // Programs differ in which of two cells at one address they show.
      else if (!cursor.isClosing) throw cursor.part.damaged();
    }
    rowAt(number || position.line).tag ??= tag;
  });
  return rows;
}

/**
 * A sheet with its rows and cells in order, each with its address. The schema allows any order, but
 * the reader and the writer rely on this one.
 */
export function* sortSheet(part: Part): Steps<Part> {
  const cursor = new Cursor(part);
  while (!cursor.is('sheetData')) if (!cursor.nextChild(1)) throw part.damaged();
  const bareRow = `<${prefixOf(cursor.tag())}row>`;
  const out = new Splicer(part);
  out.copyTo(cursor.end);
  for (const [line, {tag = bareRow, cells}] of byKey(yield* gatherRows(cursor))) {
    out.insert(withAttribute(withoutAttributes(opened(tag), 'spans'), 'r', line));
    for (const [column, start] of byKey(cells)) {
      const cell = new Cursor(part, start);
      out.at = start;
      out.replace(start, cell.end, withAttribute(cell.tag(), 'r', addressOf(line, column)));
      cell.close();
      out.copyTo(cell.end);
    }
    out.insert(closing(tag));
    if (line % STEP_ROWS === 0) yield 1;
  }
  out.at = cursor.start;
  return new Part(part.name, concat(yield* out.finish()), part.utf8);
}
