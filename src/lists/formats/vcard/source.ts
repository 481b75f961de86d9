import {
  type Codec,
  type Codecs,
  UTF8,
  fromCharCodes,
  lossyText,
  shortText,
} from '../../encoding/codec.js';
import {decodeQuotedPrintable, unfold} from './folding.js';
import {MAX_VALUE_UNITS, type Property, charsetOf, isBase64} from './lines.js';

export function toBytes(characters: string): Uint8Array {
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** A value's bytes, one character each. In UTF-16 or UTF-32 this works only for quoted-printable. */
export function valueBytes(units: Uint8Array, property: Property, isOld: boolean): string {
  const {valueStart, end, isQuotedPrintable} = property;
  const value = fromCharCodes(
    units.subarray(valueStart, Math.min(end, valueStart + MAX_VALUE_UNITS)),
  );
  return isQuotedPrintable ? decodeQuotedPrintable(value, isOld) : unfold(value, isOld);
}

/** A file of cards, without its byte-order mark. Places count code units. */
export class Source {
  constructor(
    readonly bytes: Uint8Array,
    /** One byte for each code unit, of which only those in ASCII are right. */
    readonly units: Uint8Array,
    readonly codec: Codec,
    readonly codecs: Codecs,
  ) {}

  slice(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start * this.codec.size, end * this.codec.size);
  }

  /** The encoding of a property's value; undefined if it names one that we lack. */
  codecOf(property: Property): Codec | undefined {
    const isWide = this.codec.size > 1;
    if (isWide && !property.isQuotedPrintable) return this.codec;
    const charset = charsetOf(property);
    if (charset === undefined) return isWide ? this.codecs(UTF8) : this.codec;
    const codec = this.codecs(charset);
    return codec?.size === 1 ? codec : undefined;
  }

  /** A value with its escapes. U+FFFD stands for what cannot be read. */
  value(property: Property, isOld: boolean): string {
    const {valueStart, end, lineCount, isQuotedPrintable} = property;
    const codec = this.codecOf(property);
    if (!codec || isBase64(property) || end - valueStart > MAX_VALUE_UNITS) return '\ufffd';
    if (codec.size > 1) return unfold(lossyText(this.slice(valueStart, end), codec), isOld);
    const isPlain = lineCount === 1 && !isQuotedPrintable;
    const short = isPlain ? shortText(this.units, valueStart, end, codec.name === UTF8) : undefined;
    return short ?? lossyText(toBytes(valueBytes(this.units, property, isOld)), codec);
  }
}
