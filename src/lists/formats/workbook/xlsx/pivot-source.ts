import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {unescapeText} from './rich-text.js';

/** The cells that a pivot table's cache is a copy of, as a formula, if they are in this workbook. */
export function readPivotSource(definition: Part): string | undefined {
  const cursor = new Cursor(definition);
  while (cursor.nextWithin(1) && !cursor.is('cacheFields')) {
    if (!cursor.is('worksheetSource') || cursor.attribute('r:id')) continue;
    const [sheet, range = ''] = [cursor.attribute('sheet'), cursor.attribute('ref')];
    if (sheet === undefined || range === '') return cursor.attribute('name');
    return `'${unescapeText(sheet).replaceAll("'", "''")}'!${range}`;
  }
  return undefined;
}
