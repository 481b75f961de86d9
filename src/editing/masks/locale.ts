import {withAsciiDigits} from './digits.js';

/** A BCP 47 or POSIX tag as `Intl` takes it; undefined for the system's. Throws if it is malformed. */
export function intlLocale(tag: string | undefined): string | undefined {
  if (tag === undefined || tag === '') return undefined;
  if (typeof tag !== 'string') throw new TypeError(`A locale must be a string, not ${typeof tag}`);
  const bare = tag.replace(/[.@].*/, '').replaceAll('_', '-');
  try {
    return new Intl.Locale(bare === 'C' || bare === 'POSIX' ? 'en-US' : bare).toString();
  } catch {
    throw new RangeError(`"${tag}" is not a language tag such as en, pt-BR or de_DE.UTF-8`);
  }
}

/** Gives the function that writes the digits 0 to 9 in a text as a locale does. */
export function digitWriter(locale: string | undefined): (text: string) => string {
  const digits = new Intl.NumberFormat(locale, {useGrouping: false}).format(9876543210);
  // Chinese numerals are no digits to Unicode, and the digits of a few scripts take two units.
  if (digits.length !== 10 || withAsciiDigits(digits) !== '9876543210') return (text) => text;
  return (text) => text.replace(/\d/g, (digit) => digits[9 - Number(digit)]!);
}

/** A pasted text with 0 to 9 for digits, plain for wide characters, and no direction marks. */
export function simplified(text: string): string {
  return withAsciiDigits(text)
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .trim();
}
