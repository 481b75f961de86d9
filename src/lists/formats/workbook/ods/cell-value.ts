import {textOf} from '../sheets/runs.js';
import {isoDateText, numberText, timeText} from '../sheets/values.js';
import type {Value} from '../sheets/workbook.js';
import type {Cursor} from '../xml/cursor.js';
import {readParagraphs} from './paragraphs.js';

export const [VALUE_TYPE, STRING_VALUE] = ['office:value-type', 'office:string-value'];
const DURATION = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;

function durationText(stored: string): string {
  const match = DURATION.exec(stored);
  if (!match) return stored;
  const [days, hours, minutes, seconds] = match.slice(2).map((part) => Number(part ?? 0));
  return timeText((match[1] ? -1 : 1) * (((days! * 24 + hours!) * 60 + minutes!) * 60 + seconds!));
}

/** The attributes in which a value other than text may stand, and how a person would read each. */
const READINGS = new Map<string, (stored: string) => string>([
  ['office:date-value', isoDateText],
  ['office:time-value', durationText],
  ['office:boolean-value', (stored) => (/^(?:0|false)$/.test(stored) ? 'FALSE' : 'TRUE')],
  ['office:value', numberText],
]);
export const VALUE_ATTRIBUTES = [STRING_VALUE, ...READINGS.keys()];

export const isTextType = (type = 'void'): boolean => type === 'string' || type === 'void';

/** The text that the cell at the cursor shows, in its format. It leaves the cursor on the end tag. */
export const readShownText = (cursor: Cursor): string =>
  cursor.attribute(STRING_VALUE) || textOf(readParagraphs(cursor).runs);

/** The value of the cell at the cursor, if it has one. */
export function readValue(cursor: Cursor): Value | undefined {
  const type = cursor.attribute(VALUE_TYPE);
  const [stored] = isTextType(type)
    ? []
    : [...READINGS].flatMap(([name, read]) => {
        const value = cursor.attribute(name)?.trim();
        return value === undefined ? [] : read(value);
      });
  const shown = readShownText(cursor);
  if (stored === undefined)
    return shown !== '' || type === 'string' ? {text: shown, isText: isTextType(type)} : undefined;
  // The zeros before a postcode or the like are only in what is shown.
  const isPadded = /^0\d+$/.test(shown) && Number(shown) === Number(stored);
  return {text: isPadded ? shown : stored, isText: false};
}
