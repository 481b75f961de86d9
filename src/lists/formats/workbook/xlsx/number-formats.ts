import type {Steps} from '../../../steps.js';
import {isoDateText, numberText, timeText} from '../sheets/values.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {walk} from '../xml/walk.js';

/** A format that changes what a number means. `digits` pads it with zeros, as for a postcode. */
type NumberFormat = 'date' | 'duration' | {readonly digits: number};

/** The built-in number formats that show a date or a time, as ranges. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;
const BUILT_IN_DURATION = 46;
const LITERALS = /"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi;
const DAY_SECONDS = 86_400;
/** The number of 1 January 1970, in the two ways of counting days. */
const [UNIX_EPOCH, UNIX_EPOCH_1904] = [25_569, 24_107];
const LAST_DAY = 2_958_465;

function formatOf(id: number, code: string | undefined): NumberFormat | undefined {
  if (code === undefined) {
    if (id === BUILT_IN_DURATION) return 'duration';
    return BUILT_IN_DATES.some(([low, high]) => id >= low && id <= high) ? 'date' : undefined;
  }
  if (/^0{2,30}$/.test(code)) return {digits: code.length};
  const fields = code.slice(0, 255).replace(LITERALS, '');
  if (/\[[hms]/i.test(fields)) return 'duration';
  return /[dmyhs]/i.test(fields) ? 'date' : undefined;
}

/** A date is a number in a style that shows it as one. This knows those styles. */
export class NumberFormats {
  private readonly byStyle = new Map<number, NumberFormat>();

  constructor(private readonly countsFrom1904: boolean) {}

  *scan(styles: Part): Steps<void> {
    const cursor = new Cursor(styles);
    const codes = new Map<number, string>();
    let [style, isInCellStyles] = [0, false];
    yield* walk(cursor, () => {
      if (cursor.level === 2) isInCellStyles = cursor.is('cellXfs');
      const id = Number(cursor.attribute('numFmtId'));
      if (cursor.is('numFmt')) codes.set(id, cursor.attribute('formatCode') ?? '');
      if (!isInCellStyles || !cursor.is('xf')) return;
      const format = formatOf(id, codes.get(id));
      if (format) this.byStyle.set(style, format);
      style++;
    });
  }

  /** A stored number as a person would read it. */
  text(stored: string, style: number): string {
    const format = this.byStyle.get(style);
    const text = numberText(stored);
    if (typeof format === 'object')
      return /^\d+$/.test(text) ? text.padStart(format.digits, '0') : text;
    const days = Number(stored);
    if (!format || !(Math.abs(days) < LAST_DAY + 1)) return text;
    if (format === 'duration' || (days >= 0 && days < 1)) return timeText(days * DAY_SECONDS);
    if (days < 0) return text;
    const epoch = this.countsFrom1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH;
    return isoDateText(new Date(Math.round((days - epoch) * DAY_SECONDS) * 1000).toISOString());
  }
}
