import type {Steps} from '../../../steps.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {walk} from '../xml/walk.js';

/** The built-in number formats that show a date or a time, as ranges. */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
] as const;
const LITERALS = /"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi;
const DAY_SECONDS = 86_400;
/** The number of 1 January 1970, in the two ways of counting days. */
const [UNIX_EPOCH, UNIX_EPOCH_1904] = [25_569, 24_107];
const LAST_DAY = 2_957_003;

/** A date is a number in a style that shows it as one. This gives those styles' numbers. */
export function* readDateStyles(part: Part): Steps<Set<number>> {
  const cursor = new Cursor(part);
  const codes = new Map<number, string>();
  const styles = new Set<number>();
  let [style, isInCellStyles] = [0, false];
  yield* walk(cursor, () => {
    if (cursor.level === 2) isInCellStyles = cursor.is('cellXfs');
    const id = Number(cursor.attribute('numFmtId'));
    if (cursor.is('numFmt')) codes.set(id, cursor.attribute('formatCode') ?? '');
    if (!isInCellStyles || !cursor.is('xf')) return;
    const code = codes.get(id)?.slice(0, 255).replace(LITERALS, '');
    const isBuiltIn = BUILT_IN.some(([low, high]) => id >= low && id <= high);
    if (code === undefined ? isBuiltIn : /[dmyhs]/i.test(code)) styles.add(style);
    style++;
  });
  return styles;
}

/** In ISO 8601's order, with the time only if it has one. */
export function dateText(value: string, countsFrom1904: boolean): string {
  const days = Number(value);
  if (!(days >= 0 && days < LAST_DAY)) return value;
  const seconds = Math.round(
    (days - (countsFrom1904 ? UNIX_EPOCH_1904 : UNIX_EPOCH)) * DAY_SECONDS,
  );
  const [date, time] = new Date(seconds * 1000).toISOString().split(/[T.]/) as [string, string];
  if (days < 1) return time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}
