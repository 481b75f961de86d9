import {withAsciiDigits} from '../digits.js';
import {digitWriter} from '../locale.js';

const partOf = (format: Intl.NumberFormat, type: string): string =>
  format.formatToParts(-1234567.5).find((part) => part.type === type)?.value ?? '';

/** How a locale writes numbers. A plain number is like `-1234.5`, or any start of that. */
export class Notation {
  readonly point: string;
  /** The point and the group separator with the digits 0 to 9, where the locale has its own. */
  readonly latin: {readonly point: string; readonly group: string};
  readonly group: string;
  /** With the direction mark that keeps it in front in Arabic and Hebrew. */
  private readonly minus: string;
  private readonly format: Intl.NumberFormat;
  private readonly writeDigits: (text: string) => string;

  constructor(locale: string | undefined) {
    this.format = new Intl.NumberFormat(locale);
    const latin = new Intl.NumberFormat(locale, {numberingSystem: 'latn'});
    this.point = partOf(this.format, 'decimal');
    this.group = partOf(this.format, 'group');
    this.latin = {point: partOf(latin, 'decimal'), group: partOf(latin, 'group')};
    const signed = this.format.formatToParts(-1).filter(({type}) => type !== 'integer');
    this.minus = signed.map(({value}) => value).join('');
    this.writeDigits = digitWriter(locale);
  }

  write(plain: string): string {
    const [, sign, whole, fraction] = /^(-?)(\d*)(.*)$/.exec(plain)!;
    const number = this.grouped(whole!) + fraction!.replace('.', this.point);
    return (sign ? this.minus : '') + this.writeDigits(number);
  }

  /** The plain number in what `write` gave, or in a start of that. */
  plain(shown: string): string {
    return withAsciiDigits(shown).replace(/\D/g, (one) => this.plainOf(one));
  }

  /** The offset in `shown` right after the first `count` characters of its plain number. */
  offsetAfter(shown: string, count: number): number {
    const text = withAsciiDigits(shown);
    let offset = 0;
    for (let found = 0; found < count && offset < text.length; offset++)
      if (this.plainOf(text[offset]!) !== '') found++;
    return offset;
  }

  private plainOf(character: string): string {
    if (character === this.point) return '.';
    return /[-−]/.test(character) ? '-' : character.replace(/\D/, '');
  }

  /** By way of a power of ten, since `Intl` would drop the leading zeros that a deletion leaves. */
  private grouped(digits: string): string {
    if (digits === '') return '';
    let next = 0;
    const sample = this.format.format(10n ** BigInt(digits.length - 1));
    return sample.replace(/[^]/gu, (one) => (one === this.group ? one : digits[next++]!));
  }
}
