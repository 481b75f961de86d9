import {CAPITAL, SMALL, kindOf} from '../../../names/text/characters.js';
import {lowerCase} from '../../../names/text/fold-case.js';

export const isLower = (text: string): boolean => text === lowerCase(text);
export const isUpper = (text: string): boolean => text === text.toUpperCase();

/** Text all in one case says nothing about what was meant. */
export function isMixedCase(text: string): boolean {
  let kinds = 0;
  for (let at = 0; at < text.length; at++) kinds |= kindOf(text.codePointAt(at)!);
  return (kinds & SMALL) !== 0 && (kinds & CAPITAL) !== 0;
}

const WORD_START = /(?<![\p{L}\p{M}])\p{L}/gu;

/** In lower case, letter for letter: `İ` would otherwise become two characters. */
export const smallLetters = (text: string): string => lowerCase(text.replaceAll('İ', 'i'));

/** What a spreadsheet's `PROPER` makes of a text: `Mcdonald`, `Van Der Berg`, `O'Neil`. */
export const firstCapitals = (text: string): string =>
  smallLetters(text).replace(WORD_START, (letter) => letter.toUpperCase());

/** İ and ı are the capital and the small letter of their own pairs. */
export const plainI = (text: string): string => text.replaceAll('İ', 'I').replaceAll('ı', 'i');

export const hasFirstCapitalsOnly = (text: string): boolean =>
  plainI(text) === plainI(firstCapitals(text));
