import {isoDateText} from '../sheets/values.js';
import type {Value} from '../sheets/workbook.js';
import type {Cursor} from '../xml/cursor.js';
import type {NumberFormats} from './number-formats.js';
import {readString, unescapeText} from './rich-text.js';
import type {SharedStrings} from './shared-strings.js';

/** What a workbook's sheets have in common. */
export interface Common {
  readonly strings: SharedStrings;
  readonly formats: NumberFormats;
}

/** The value of the `<c>` at the cursor, if it has one. */
export function readValue(cursor: Cursor, {strings, formats}: Common): Value | undefined {
  const type = cursor.attribute('t') ?? 'n';
  const style = type === 'n' ? Number(cursor.attribute('s') ?? 0) : -1;
  let stored: string | undefined;
  while (cursor.nextChild(1)) {
    if (cursor.is('is')) return {text: readString(cursor), isText: true};
    if (cursor.is('v')) stored = unescapeText(cursor.text());
  }
  if (stored === undefined) return undefined;
  if (type === 'str' || type === 'inlineStr') return {text: stored, isText: true};
  if ((stored = stored.trim()) === '') return undefined;
  if (type === 's') return {text: strings.text(Number(stored)), isText: true};
  if (type === 'b') return {text: /^(?:0|false)$/.test(stored) ? 'FALSE' : 'TRUE', isText: false};
  return {text: type === 'd' ? isoDateText(stored) : formats.text(stored, style), isText: false};
}
