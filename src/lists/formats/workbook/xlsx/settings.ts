import {around, parseArea} from '../sheets/address.js';
import {type SheetSettings, ruleOver} from '../sheets/workbook.js';
import type {Cursor} from '../xml/cursor.js';
import {unescapeText} from './rich-text.js';

const FORMULAS = ['formula', 'formula1', 'formula2'];

/** Within `<extLst>`, the area is an element of its own, and each formula is in an `<f>`. */
function readRules(cursor: Cursor, settings: SheetSettings): void {
  const isList = cursor.attribute('type') === 'list';
  let ranges = cursor.attribute('sqref');
  const names = ranges === undefined ? ['f'] : FORMULAS;
  const formulas: string[] = [];
  for (const {level} = cursor; cursor.nextWithin(level);) {
    if (cursor.is('sqref')) ranges = cursor.text();
    else if (names.some((name) => cursor.is(name))) formulas.push(unescapeText(cursor.text()));
  }
  const areas = (ranges ?? '').split(/\s+/).flatMap((range) => parseArea(range) ?? []);
  if (areas.length === 0) return;
  for (const text of formulas)
    settings.rules.push(ruleOver(areas.reduce(around), areas[0]!, text, isList));
}

/** Notes the element at the cursor, in a sheet or a table's definition, if it is one of the settings. */
export function readSetting(cursor: Cursor, settings: SheetSettings): void {
  if (cursor.is('dataValidation') || cursor.is('conditionalFormatting'))
    readRules(cursor, settings);
  else if (cursor.is('sheetProtection')) settings.isProtected = cursor.flag('sheet');
  else if (cursor.is('filter') || cursor.is('customFilter'))
    settings.filterValues.push(unescapeText(cursor.attribute('val') ?? ''));
  else if (cursor.is('autoFilter')) {
    const area = parseArea(cursor.attribute('ref'));
    if (area) settings.sortedAreas.add(area);
  }
}
