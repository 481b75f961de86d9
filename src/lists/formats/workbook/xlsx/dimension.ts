import {areaText, around, parseArea} from '../sheets/address.js';
import type {Cells} from '../sheets/cells.js';
import type {Change} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {withAttribute} from '../xml/markup.js';
import type {Splicer} from '../xml/splicer.js';

/** Makes a sheet's `<dimension>` hold all its cells, since some readers look no further than it says. */
export function widenDimension(out: Splicer, cells: Cells, changes: readonly Change[]): void {
  const cursor = new Cursor(out.part);
  while (!cursor.is('dimension')) if (!cursor.nextChild(1) || cursor.is('sheetData')) return;
  const old = parseArea(cursor.attribute('ref'));
  if (!old) return;
  let {left, right} = old;
  for (const {column} of changes) {
    left = Math.min(left, column);
    right = Math.max(right, column);
  }
  if (left === old.left && right === old.right) return;
  // Some programs say A1 of every sheet, so the old area need not hold the old cells.
  for (let row = 0; row < cells.rowCount; row++) right = Math.max(right, cells.width(row) - 1);
  const used = {top: cells.line(0), bottom: cells.line(cells.rowCount - 1), left, right};
  out.replace(
    cursor.start,
    cursor.end,
    withAttribute(cursor.tag(), 'ref', areaText(around(old, used))),
  );
}
