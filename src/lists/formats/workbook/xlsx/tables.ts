import type {Steps} from '../../../steps.js';
import {type Area, parseArea} from '../sheets/address.js';
import type {SheetSettings} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import {unescapeText} from './rich-text.js';
import {readSetting} from './settings.js';

export interface TableDefinition {
  readonly name: string | undefined;
  readonly area: Area;
  /** In lower case. */
  readonly headers: readonly string[];
  /** Its header and its totals. Excel calls the file damaged if they differ from the definition. */
  readonly labels: readonly Area[];
}

/** It adds the table's area and its filters to the sheet's `settings`. */
export function* readTableDefinition(part: Part, settings: SheetSettings): Steps<TableDefinition> {
  const cursor = new Cursor(part);
  const [name, area] = [cursor.attribute('displayName'), parseArea(cursor.attribute('ref'))];
  if (!area) throw part.damaged();
  const labels = [
    {...area, bottom: area.top + cursor.count('headerRowCount', 1) - 1},
    {...area, top: area.bottom - cursor.count('totalsRowCount', 0) + 1},
  ];
  settings.sortedAreas.add(area);
  const headers: string[] = [];
  yield* walk(cursor, () => {
    if (cursor.is('tableColumn'))
      headers.push(unescapeText(cursor.attribute('name') ?? '').toLowerCase());
    else readSetting(cursor, settings);
  });
  return {name, area, headers, labels};
}
