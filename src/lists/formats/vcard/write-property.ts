import {type Codec, UTF8, fromCharCodes} from '../../encoding/codec.js';
import {codecNamed} from '../../encoding/detect.js';
import {ProblemError} from '../../problem.js';
import {type Card, isOld as isOldCard} from './cards.js';
import {encodeQuotedPrintable, fold} from './folding.js';
import {type Property, charsetOf, isBase64, propertyAt} from './lines.js';
import {type Source, toBytes} from './source.js';

/** How a card writes its properties. */
export interface CardStyle {
  readonly isOld: boolean;
  readonly lineEnd: string;
  readonly asUtf8: boolean;
  /** The card's line, for a problem. */
  readonly line: number;
}

export function styleOf({units}: Source, card: Card, asUtf8 = false): CardStyle {
  const {end, next} = propertyAt(units, card.start);
  const lineEnd = fromCharCodes(units.subarray(end, next));
  return {isOld: isOldCard(card), lineEnd, asUtf8, line: card.line};
}

const CHARSET = /;\s*CHARSET\s*=[^;:]*/i;
const OTHER_ENCODING = /;\s*(?:ENCODING\s*=\s*"?)?(?:B|BASE64|[78]BIT)"?\s*(?=[;:])/i;

const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);

/** Text in the file's own units. If those are bytes, each character is one. */
export const inUnits = ({codec}: Source, text: string): Uint8Array =>
  codec.size > 1 ? codec.encode(text)! : toBytes(text);

function lettersOf(value: string, codec: Codec, line: number): string[] {
  // A letter with its accents, which some code pages hold only together.
  return (value.match(/\P{M}\p{M}{0,4}|\p{M}/gu) ?? []).map((letter) => {
    if (codec.size > 1 || isAscii(letter)) return letter;
    const bytes = codec.encode(letter);
    if (bytes) return fromCharCodes(bytes);
    throw new ProblemError({code: 'unencodable', line, letter, encoding: codec.name});
  });
}

/** A property's name and parameters with their colon, on one line. */
function headOf(source: Source, {start, valueStart}: Property): string {
  const bytes = source.slice(start, valueStart);
  const head =
    (source.codec.size > 1 && source.codec.decode(bytes)) ||
    fromCharCodes(source.units.subarray(start, valueStart));
  return head.replace(/[\r\n]+[ \t]/g, '');
}

/** A property with a new value, without a line end. `old` is the property, or the name of a new one. */
export function propertyBytes(
  source: Source,
  old: Property | string,
  value: string,
  {isOld, lineEnd, asUtf8, line}: CardStyle,
): Uint8Array {
  const isWide = source.codec.size > 1;
  const utf8 = codecNamed(source.codecs, UTF8);
  const property = typeof old === 'string' ? propertyAt(toBytes(`${old}:`), 0) : old;
  let head = typeof old === 'string' ? `${old}:` : headOf(source, old);
  if (asUtf8 && !isWide && !isAscii(head))
    head = fromCharCodes(utf8.encode(source.codec.decode(toBytes(head)) ?? head)!);
  const add = (parameter: string): string => `${head.slice(0, -1)};${parameter}:`;

  let codec = source.codecOf(property);
  if (!codec || (asUtf8 && codec.size === 1)) {
    codec = utf8;
    head = head.replace(CHARSET, `;CHARSET=${UTF8}`);
  }
  // Version 2.1 is ASCII unless it says otherwise, though some programs count on a code page.
  const wasAscii = (): boolean => typeof old === 'string' || isAscii(source.value(old, isOld));
  const isUndeclared = isOld && codec === utf8 && !charsetOf(property);
  const needsCharset = isUndeclared && !isAscii(value) && (asUtf8 || wasAscii());
  const isQuoted = property.isQuotedPrintable || needsCharset || /[\r\n]/.test(value);
  if (isQuoted && codec.size > 1) codec = utf8;
  if (isQuoted || isBase64(property)) head = head.replace(OTHER_ENCODING, '');
  if (needsCharset) head = add(`CHARSET=${UTF8}`);
  if (isQuoted && !property.isQuotedPrintable) head = add('ENCODING=QUOTED-PRINTABLE');

  const letters = lettersOf(value, codec, line);
  if (isQuoted) return inUnits(source, head + encodeQuotedPrintable(letters, head.length, lineEnd));
  // Readers of 2.1 disagree on what a fold means, and it has no limit on a line.
  return inUnits(source, head + (isOld ? letters.join('') : fold(letters, head.length, lineEnd)));
}
