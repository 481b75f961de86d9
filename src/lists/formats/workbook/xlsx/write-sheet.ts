import {type Steps, within} from '../../../steps.js';
import {addressOf} from '../sheets/address.js';
import {NONE} from '../sheets/cells.js';
import {type Change, byRow} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {closing, opened, prefixOf, withAttribute, withoutAttributes} from '../xml/markup.js';
import {Splicer} from '../xml/splicer.js';
import {CellPosition} from './cell-position.js';
import {rewriteString, textElement} from './rich-text.js';
import type {Worksheet} from './worksheet.js';

const STEP_ROWS = 100;

/** A change of a cell's own XML. */
export interface CellChange extends Change {
  /** The shared string that it is to use. */
  readonly string?: number;
}

/** A cell that holds just `text`, as text, and keeps what else its start tag says. */
function textCell(tag: string, text: string): string {
  const bare = opened(withoutAttributes(tag, 't', 'vm'));
  if (text === '') return bare + closing(tag);
  const prefix = prefixOf(tag);
  const content = `<${prefix}is>${textElement(prefix, text)}</${prefix}is>`;
  return withAttribute(bare, 't', 'inlineStr') + content + closing(tag);
}

function dropResult(out: Splicer, cursor: Cursor): void {
  out.replace(cursor.start, cursor.end, withoutAttributes(cursor.tag(), 't', 'vm'));
  for (const {level} = cursor; cursor.nextChild(level);) {
    if (!cursor.is('v') && !cursor.is('is')) continue;
    const {start} = cursor;
    cursor.close();
    out.replace(start, cursor.end, '');
  }
}

function rewriteCell(out: Splicer, cursor: Cursor, {text, string}: CellChange): void {
  if (text === undefined) return dropResult(out, cursor);
  const {start, end, level} = cursor;
  const isInline = cursor.attribute('t') === 'inlineStr';
  while (text !== '' && cursor.nextChild(level)) {
    if (isInline && cursor.is('is')) return rewriteString(out, cursor.start, text);
    if (string === undefined || !cursor.is('v') || cursor.isClosing) continue;
    const valueStart = cursor.end;
    cursor.close();
    return out.replace(valueStart, cursor.start, String(string));
  }
  cursor.close(level);
  out.replace(start, cursor.end, textCell(out.part.source(start, end), text));
}

/** A cell that the file lacks, in the style that its row or column would give it. */
function newCell(sheet: Worksheet, {row, column, text}: Change): string {
  const cursor = new Cursor(sheet.part, sheet.cells.rowStart(row));
  const style = cursor.flag('customFormat')
    ? cursor.count('s', 0)
    : sheet.columnStyles.find(({left, right}) => column >= left && column <= right)?.style;
  const tag = `<${prefixOf(cursor.tag())}c r="${addressOf(sheet.cells.line(row), column)}">`;
  return textCell(style ? withAttribute(tag, 's', style) : tag, text!);
}

function rewriteRow(out: Splicer, sheet: Worksheet, changes: readonly CellChange[]): void {
  const {row} = changes[0]!;
  const cursor = new Cursor(sheet.part, sheet.cells.rowStart(row));
  // The row's hint at which columns it has may no longer hold.
  if (changes.some(({column}) => sheet.cells.find(row, column) === NONE))
    out.replace(cursor.start, cursor.end, withoutAttributes(cursor.tag(), 'spans'));
  let next = 0;
  const position = new CellPosition();
  let gap = cursor.end;
  const addBefore = (limit: number): void => {
    for (; next < changes.length && changes[next]!.column < limit; next++)
      out.replace(gap, gap, newCell(sheet, changes[next]!));
  };
  while (next < changes.length && cursor.nextChild(1)) {
    if (!cursor.is('c')) continue;
    position.enterCell(cursor);
    addBefore(position.column);
    if (changes[next]?.column === position.column) rewriteCell(out, cursor, changes[next++]!);
    cursor.close(2);
    gap = cursor.end;
  }
  addBefore(Infinity);
}

export function* writeSheet(sheet: Worksheet, changes: readonly CellChange[]): Steps<Uint8Array[]> {
  const out = new Splicer(sheet.part);
  let count = 0;
  for (const ofRow of byRow(changes)) {
    yield* out.travelTo(sheet.cells.rowStart(ofRow[0]!.row));
    rewriteRow(out, sheet, ofRow);
    if (++count % STEP_ROWS === 0) yield out.at / sheet.part.bytes.length;
  }
  return yield* within(1, 1, out.finish());
}
