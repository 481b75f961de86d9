// A number often comes with a prefix that the pattern shows already, or has no room for: a country
// code, or the digit that is dialled first within a country.
import {significantOf} from '../../links.js';
import {withAsciiDigits} from '../digits.js';
import type {Slots} from './slots.js';

export const plain = (text: string): string => significantOf(text).toLowerCase();

const prefixOf = (slots: Slots): string => slots.literalsFrom(0).join('');

export const isInternational = (slots: Slots): boolean => prefixOf(slots).includes('+');

/** Whether the slots take digits, and neither letters nor a sign. */
export const isNumeric = (slots: Slots): boolean =>
  slots.fitsAnywhere('1') && ![...'a+'].some((one) => slots.fitsAnywhere(one));

/** Ten digits in groups of 3, 3 and 4, as the countries with the code 1 write them. */
const isNorthAmerican = (slots: Slots): boolean =>
  isNumeric(slots) && slots.groups.map(({length}) => length).join() === '3,3,4';

export const isPhone = (slots: Slots): boolean => isInternational(slots) || isNorthAmerican(slots);

/** What is dialled before a number within its country: 8 in Russia and Kazakhstan, elsewhere 0. */
const trunkOf = (code: string): string => (code === '7' ? '8' : '0');

function codeOf(slots: Slots): string {
  const shown = plain(prefixOf(slots));
  return shown === '' && !isInternational(slots) && isNorthAmerican(slots) ? '1' : shown;
}

/**
 * The letters and digits of a whole text, less the prefix that it brings; undefined if it brings
 * none, and null if it is another country's number. Without `+` or `00`, a prefix is taken off only
 * if a full number remains.
 */
export function withoutPrefix(slots: Slots, text: string): string | null | undefined {
  const [code, size] = [codeOf(slots), slots.positions.length];
  const ascii = withAsciiDigits(text.normalize());
  const label = isNumeric(slots) && /^\d*$/.test(code) ? /^\D*/.exec(ascii)![0] : '';
  const number = significantOf(ascii.slice(label.length));
  const strip = (rest: string, part: string): string =>
    rest.toLowerCase().startsWith(part) && rest.length - part.length >= size
      ? rest.slice(part.length)
      : rest;
  const trunk = isInternational(slots) ? trunkOf(code) : '';
  const hasPlus = /[+＋]/.test(label);
  if (!hasPlus && !(isPhone(slots) && number.startsWith('00') && number.length > size)) {
    const bare = strip(strip(number, code), trunk);
    return bare === number ? undefined : significantOf(label) + bare;
  }
  const dialled = hasPlus ? number : number.slice(2);
  if (code.startsWith(dialled)) return undefined;
  const isOurs = dialled.startsWith(code) && (code !== '' || isInternational(slots));
  return isOurs ? significantOf(label) + strip(dialled.slice(code.length), trunk) : null;
}

/**
 * What the slots should hold once `key`, typed after `value`, shows that the first digits were a
 * prefix; undefined if it does not. It does so by finding the pattern full, or by separating a
 * North American `1`, with which no area code starts.
 */
export function afterTypedPrefix(slots: Slots, value: string, key: string): string | undefined {
  const [code, digit] = [codeOf(slots), withAsciiDigits(key)];
  if (code === '1' && value === '1' && isNorthAmerican(slots) && /[\s(.-]/.test(key)) return '';
  if (!isInternational(slots) || value.length < slots.positions.length || !/\d/.test(digit))
    return undefined;
  const prefix = [`00${code}`, code, trunkOf(code)].find(
    (one) => code !== '' && value.startsWith(one),
  );
  // After 00 comes a country code, and this is another country's.
  if (prefix === undefined || (prefix === '0' && value.startsWith('00'))) return undefined;
  return value.slice(prefix.length) + digit;
}
