import {type Formatter, type Purpose, withTraits} from '../formatter.js';
import {characterTest} from './character-test.js';
import {decimalMask} from './decimal/decimal-mask.js';
import {withAsciiDigits} from './digits.js';
import {dateMask, isIsoDate} from './groups/date-mask.js';
import {shortGroupsMask} from './groups/short-groups-mask.js';
import {timeMask} from './groups/time-mask.js';
import {intlLocale} from './locale.js';
import type {Mask} from './mask.js';
import {patternMask} from './pattern/pattern-mask.js';
import {isPhone} from './pattern/prefixes.js';
import {Slots} from './pattern/slots.js';

export interface PatternOptions {
  /** More kinds of slot: a character of the layout, and what one character in it must match. */
  readonly slots?: Readonly<Record<string, RegExp>>;
  /** The numbers of filled slots that are complete. By default, all must be filled. */
  readonly lengths?: readonly number[];
  /** Whether a separator ends its group early, so that `10.0.0.1` fits `###.###.###.###`. */
  readonly shortGroups?: boolean;
}

export interface TimeOptions {
  /** A BCP 47 or POSIX tag. By default, the system's locale. */
  readonly locale?: string;
}

export interface DateOptions extends TimeOptions {
  /** The first and the last day that is complete, written as `2024-02-01`. */
  readonly min?: string;
  readonly max?: string;
}

export interface DecimalOptions extends TimeOptions {
  /** The most digits after the point. By default, any number of them. */
  readonly decimals?: number;
  /** The least and the greatest number that is complete. With a `min` of 0 or more, no sign is taken. */
  readonly min?: number;
  readonly max?: number;
}

const formatterOf = (mask: Mask, purpose: Purpose | undefined): Formatter =>
  withTraits((typed) => mask.format(typed), {mask, purpose});

/** The on-screen keyboard for a field that takes such characters, going by a few samples. */
function purposeOf(takes: (character: string) => boolean): Purpose | undefined {
  const takesAny = (samples: string): boolean => [...samples].some(takes);
  const hasLetters = takesAny('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZéяαאبक中あ');
  if (!takesAny('0123456789')) return hasLetters && !takesAny(" -'._") ? 'ALPHA' : undefined;
  if (hasLetters || takesAny('@/:_')) return undefined;
  return takesAny('*#()') ? 'PHONE' : takesAny('.,-+') ? 'NUMBER' : 'DIGITS';
}

function checkRange<Limit>(
  min: Limit,
  max: Limit,
  isValid: (limit: Limit) => boolean,
  kind: string,
): void {
  for (const [name, limit] of Object.entries({min, max}))
    if (!isValid(limit)) throw new RangeError(`${name} must be ${kind}, not "${String(limit)}"`);
  if (min > max) throw new RangeError(`min (${String(min)}) is beyond max (${String(max)})`);
}

/** Only digits. Those of other scripts become 0 to 9. */
export function digits(): Formatter {
  return withTraits((typed) => withAsciiDigits(typed).replace(/\D+/g, ''), {purpose: 'DIGITS'});
}

/** Only the characters that match, each tested on its own. */
export function allow(expression: RegExp): Formatter {
  const matches = characterTest(expression, "allow()'s argument");
  // `é` may come as `e` and an accent.
  const keep = (text: string): string => [...text.normalize()].filter(matches).join('');
  return withTraits(keep, {purpose: purposeOf(matches)});
}

/**
 * A fixed layout, such as `+91 ##### #####`: `#` is a digit, `A` a letter, `*` either, and `\` makes
 * a literal of the next character. Throws if the pattern or an option is malformed.
 */
export function pattern(layout: string, options?: PatternOptions): Formatter {
  const slots = new Slots(layout, options?.slots);
  const [lengths, size] = [options?.lengths, slots.positions.length];
  const isLength = (one: number): boolean => Number.isInteger(one) && one >= 1 && one <= size;
  if (
    lengths !== undefined &&
    !(Array.isArray(lengths) && lengths.length > 0 && lengths.every(isLength))
  )
    throw new RangeError(`lengths must list whole numbers from 1 to the pattern's ${size} slots`);
  if (options?.shortGroups) {
    const purpose = purposeOf((one) => slots.fitsAnywhere(one) || slots.hasLiteral(one));
    return formatterOf(shortGroupsMask(slots, lengths), purpose);
  }
  const purpose = purposeOf((one) => slots.fitsAnywhere(one));
  const mask = patternMask(slots, lengths ?? [size]);
  return formatterOf(mask, purpose === 'DIGITS' && isPhone(slots) ? 'PHONE' : purpose);
}

/** A number, grouped as the locale does it. Throws if an option is malformed. */
export function decimal(options: DecimalOptions = {}): Formatter {
  const {locale, decimals = Infinity, min = -Infinity, max = Infinity} = options;
  if (decimals !== Infinity && !(Number.isInteger(decimals) && decimals >= 0))
    throw new RangeError(`decimals must be a whole number from 0 up, not "${decimals}"`);
  checkRange(min, max, (limit) => typeof limit === 'number' && !Number.isNaN(limit), 'a number');
  const mask = decimalMask(intlLocale(locale), {decimals, min, max});
  return formatterOf(mask, decimals === 0 && min >= 0 ? 'DIGITS' : 'NUMBER');
}

/** A day of the Gregorian calendar, in the locale's order. Throws if an option is malformed. */
export function date(options: DateOptions = {}): Formatter {
  const {locale, min = '1000-01-01', max = '9999-12-31'} = options;
  checkRange(min, max, isIsoDate, 'a date such as 2024-02-01');
  return formatterOf(dateMask(intlLocale(locale), min, max), 'DIGITS');
}

/** Hours and minutes, on the locale's clock. Throws if the locale is malformed. */
export function time({locale}: TimeOptions = {}): Formatter {
  return formatterOf(timeMask(intlLocale(locale)), 'DIGITS');
}
