// The groups of a date or a time, in the order and with the separators that `Intl` gives them.
import {digitWriter, simplified} from '../locale.js';
import {type Group, Groups} from './groups.js';

type PartType = Intl.DateTimeFormatPartTypes;

export interface CalendarGroups {
  readonly groups: Groups;
  readonly order: readonly PartType[];
  /** Writes the digits 0 to 9 as the locale does. */
  readonly writeDigits: (text: string) => string;
}

const SEPARATORS = /[\s.,:/\-．，：／－。、،٫]/;

export function partsAt(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
  hour = 9,
): Intl.DateTimeFormatPart[] {
  const format = new Intl.DateTimeFormat(locale, {
    ...options,
    calendar: 'gregory',
    timeZone: 'UTC',
  });
  return format.formatToParts(Date.UTC(2024, 10, 22, hour, 33));
}

/** `sizes` names the parts that are numbers. All others are taken as literal text. */
export function calendarGroups(
  locale: string | undefined,
  parts: readonly Intl.DateTimeFormatPart[],
  sizes: Partial<Record<PartType, number>>,
): CalendarGroups {
  const writeDigits = digitWriter(locale);
  const fit = (key: string): string | undefined =>
    /^\d$/.test(simplified(key)) ? writeDigits(simplified(key)) : undefined;
  // A year is never padded: `24` is not the year 0024.
  const pad = (text: string): string => text.padStart(2, writeDigits('0'));
  const [groups, order]: [Group[], PartType[]] = [[], []];
  let literal = '';
  for (const {type, value} of parts) {
    const size = sizes[type];
    if (size === undefined) {
      literal += value;
      continue;
    }
    groups.push({before: literal, size, fit, pad: size === 2 ? pad : undefined});
    order.push(type);
    literal = '';
  }
  return {groups: new Groups(groups, literal, SEPARATORS), order, writeDigits};
}
