import {fold} from '../layout/words/words.js';

/** A part that is not given is 0. A year of two digits is one from 1 to 100. */
export interface BirthDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** Whether day and month may be the other way round, as in `03/04/1980`. */
  readonly isAmbiguous: boolean;
}

/** How the months' names start, in English, German, Dutch, French, Spanish, Portuguese and Italian. */
const MONTHS = `jan|ene|gen fe mar|maa|mrz|mrt apr|avr|abr ma[iyg]|mei jun|juin|giu jul|juil|lug
  au|ao|ago se o[ckut] nov de[czs]|dic`
  .split(/\s+/)
  .map((starts) => new RegExp(`(?<![a-z])(?:${starts})`));
const TIME = /[t ]+\d\d?:\d\d.*|t\d{4,6}z?$/;
/** What programs write for a date that they do not know. Apple's contacts have 1604 for no year. */
const PLACEHOLDER = /^(?:1900-1-1|1899-12-3[01]|1-1-1|9999-12-31)$/;
const NO_YEAR = 1604;

function dateOf(
  year: number,
  month: number,
  day: number,
  mayBeSwapped = false,
): BirthDate | undefined {
  if (month > 12 && day <= 12) return dateOf(year, day, month);
  if (month > 12 || day > 31 || year + month === 0) return undefined;
  if (PLACEHOLDER.test(`${year}-${month}-${day}`)) return undefined;
  const isAmbiguous = mayBeSwapped && day <= 12;
  return {year: year === NO_YEAR ? 0 : year, month, day, isAmbiguous};
}

/** Reads `1980-04-03`, `19800403`, `3.4.1980`, `4/3/80`, `3 April 1980`, `Apr 3, 1980`, `--04-03` and `1980`. */
export function readBirthDate(written: string): BirthDate | undefined {
  const text = fold(written).trim().replace(TIME, '');
  const digits = /^(\d{4}|--)-?(\d\d)-?(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [first = 0, second = 0, third = 0] = digits.map((part) => Number(part) || 0);
  const startsWithYear = digits[0]?.length === 4 || digits[0] === '--';
  if (digits.length === 3)
    return startsWithYear
      ? dateOf(first, second, third)
      : dateOf(third || (digits[2] === '00' ? 100 : 0), second, first, !text.includes('.'));
  const month = MONTHS.findIndex((name) => name.test(text)) + 1;
  if (digits.length === 2 && month > 0)
    return startsWithYear ? dateOf(first, month, second) : dateOf(second, month, first);
  return startsWithYear && digits.length <= 2 ? dateOf(first, second || month, 0) : undefined;
}

export const isWhole = (date: BirthDate | undefined): date is BirthDate =>
  date !== undefined && date.year > 0 && date.day > 0;

/** What all forms of a whole date share. */
export const birthKey = ({year, month, day}: BirthDate): string =>
  `${year % 100}-${Math.min(month, day)}-${Math.max(month, day)}`;

/** Whether two dates can be one day. Two that are ambiguous are taken to be in the same order. */
export function mayBeSameDay(a: BirthDate, b: BirthDate): boolean {
  const fit = (one: number, other: number): boolean => one === other || one === 0 || other === 0;
  const isShort = a.year <= 100 || b.year <= 100;
  if (!fit(a.year, b.year) && !(isShort && a.year % 100 === b.year % 100)) return false;
  if (fit(a.month, b.month) && fit(a.day, b.day)) return true;
  return a.isAmbiguous !== b.isAmbiguous && fit(a.month, b.day) && fit(a.day, b.month);
}
