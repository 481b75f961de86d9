// Reads a pasted number, which may come from any locale. It keeps its magnitude or is refused.
import {simplified} from '../locale.js';
import type {Notation} from './notation.js';

export const MINUS = /[-−‒–﹣]/;
/** These only ever separate groups. */
export const GROUP_ONLY = /[\s'’٬]/;

/** Text without digits, the number, and text without digits. The dot of `Rs.` is no point. */
const SHAPE = /^((?:\p{L}\.|\D)*?)((?<!\p{L})[.,٫]\d+|\d(?:[\d.,٫٬\s'’]*\d)?)[.,٫]?(\D*)$/u;
const GROUPED = /^[1-9]\d{0,2}(?:(?: \d{3})*|(?: \d\d)*) \d{3}$/;
const CURRENCY =
  /^(?:\p{Lu}{0,3}\p{Sc}\p{Lu}{0,2}|kr|zł|Kč|Ft|Fr|lei|лв|руб|грн|euros?|円|元|원)?\.?$/u;
const LONGEST = 1000;

/** Anything else after a number may be a factor, as in `1.5k`, `2 million` and `50%`. */
function isCurrency(word: string): boolean {
  return CURRENCY.test(word) || Intl.supportedValuesOf('currency').includes(word);
}

/** The offset of the decimal point; -1 if there is none, and null if nobody could tell. */
function findPoint(number: string, notation: Notation, decimals: number): number | null {
  const last = /[.,٫](?=\d+$)/.exec(number);
  if (!last || number.indexOf(last[0]) < last.index) return -1;
  if (last[0] === '٫' || !/^[1-9]\d{0,2}[.,]\d{3}$/.test(number)) return last.index;
  // `1,234` could be either, so the locale decides.
  if (last[0] === notation.latin.group) return -1;
  return last[0] === notation.latin.point && decimals >= 3 ? last.index : null;
}

/** The plain number, such as `-1234.50`; null if the text is no number, or has too many decimals. */
export function readNumber(text: string, notation: Notation, decimals: number): string | null {
  const found = text.length <= LONGEST && SHAPE.exec(simplified(text));
  if (!found) return null;
  const [before, number, after] = [found[1]!, found[2]!, found[3]!];
  // In `5,-` and `5.–` the dash stands for no cents.
  const tail = /[.,]$/.test(found[0].slice(0, found[0].length - after.length))
    ? after.replace(/^[-–—]+/, '')
    : after;
  if (!isCurrency(tail.replace(MINUS, '').replace(/[\s)]/g, ''))) return null;
  // A dash after a word, as in `Total - 5`, may be a sign or not.
  if (/\p{L}\s*[-–]\s|\p{Ll}[-–]|—/u.test(before)) return null;
  const isNegative = MINUS.test(before + tail) || (before.includes('(') && tail.includes(')'));

  const point = findPoint(number, notation, decimals);
  if (point === null) return null;
  const whole = (point < 0 ? number : number.slice(0, point)).replace(/\D/g, ' ');
  const fraction = point < 0 ? '' : number.slice(point + 1);
  if (whole.includes(' ') && !GROUPED.test(whole)) return null;
  if (/[^0]/.test(fraction.slice(decimals))) return null;
  const kept = fraction.slice(0, decimals);
  return (isNegative ? '-' : '') + whole.replaceAll(' ', '') + (kept && `.${kept}`);
}
