import {type Steps, within} from '../../../steps.js';
import {addressOf} from '../sheets/address.js';
import {NONE} from '../sheets/cells.js';
import {type Change, byRow} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {closing, opened, prefixOf, withAttribute, withoutAttributes} from '../xml/markup.js';
import {Splicer} from '../xml/splicer.js';
import {CellPosition} from './cell-position.js';
import {widenDimension} from './dimension.js';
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
  const content = `<${prefix}is>${textElement(`${prefix}t`, text)}</${prefix}is>`;
  return withAttribute(bare, 't', 'inlineStr') + content + closing(tag);
}

/** The formula stays, and the text takes the place of its stored result. */
function replaceResult(out: Splicer, cursor: Cursor, text: string): void {
  const tag = cursor.tag();
  if (cursor.attribute('t') !== 'str')
    out.replace(cursor.start, cursor.end, withAttribute(tag, 't', 'str'));
  let result = textElement(`${prefixOf(tag)}v`, text);
  for (const {level} = cursor; cursor.nextChild(level);) {
    if (!cursor.is('v') && !cursor.is('is')) continue;
    const {start} = cursor;
    cursor.close();
    out.replace(start, cursor.end, result);
    result = '';
  }
}

const styled = (tag: string, style: number | undefined): string =>
  style === undefined ? tag : withAttribute(tag, 's', style);

/** `style` is for a cell that was empty. */
function rewriteCell(out: Splicer, cursor: Cursor, change: CellChange, style?: number): void {
  const {text, string, isResult} = change;
  if (isResult) return replaceResult(out, cursor, text);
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
  out.replace(start, cursor.end, textCell(styled(out.part.source(start, end), style), text));
}

/** A cell that the file lacks, by default in the style that its row or column would give it. */
function newCell(sheet: Worksheet, {row, column, text}: Change, ownStyle?: number): string {
  const cursor = new Cursor(sheet.part, sheet.cells.rowStart(row));
  const style = cursor.flag('customFormat')
    ? cursor.count('s', 0)
    : sheet.columnStyles.find(({left, right}) => column >= left && column <= right)?.style;
  const tag = `<${prefixOf(cursor.tag())}c r="${addressOf(sheet.cells.line(row), column)}">`;
  return textCell(styled(tag, (ownStyle ?? style) || undefined), text);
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
  /** The styles of the cells that have been passed, by column, if any change takes one. */
  const styles = changes.some(({styleFrom}) => styleFrom !== undefined)
    ? new Map<number | undefined, number>()
    : undefined;
  const styleOf = ({styleFrom}: Change): number | undefined => styles?.get(styleFrom);
  const addBefore = (limit: number): void => {
    for (; next < changes.length && changes[next]!.column < limit; next++)
      out.replace(gap, gap, newCell(sheet, changes[next]!, styleOf(changes[next]!)));
  };
  while (next < changes.length && cursor.nextChild(1)) {
    if (!cursor.is('c')) continue;
    position.enterCell(cursor);
    addBefore(position.column);
    styles?.set(position.column, cursor.count('s', 0));
    if (changes[next]?.column === position.column)
      rewriteCell(out, cursor, changes[next]!, styleOf(changes[next++]!));
    cursor.close(2);
    gap = cursor.end;
  }
  addBefore(Infinity);
}

export function* writeSheet(sheet: Worksheet, changes: readonly CellChange[]): Steps<Uint8Array[]> {
  const out = new Splicer(sheet.part);
  widenDimension(out, sheet.cells, changes);
  let count = 0;
  for (const ofRow of byRow(changes)) {
    yield* out.copyInStepsTo(sheet.cells.rowStart(ofRow[0]!.row));
    rewriteRow(out, sheet, ofRow);
    if (++count % STEP_ROWS === 0) yield out.at / sheet.part.bytes.length;
  }
  return yield* within(1, 1, out.finish());
}
