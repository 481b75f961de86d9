/** The code units of an encoding. All that we read keep ASCII's values for separators and quotes. */
export interface UnitFormat {
  /** Bytes in a unit. */
  readonly size: 1 | 2 | 4;
  readonly bigEndian: boolean;
}

export interface Codec extends UnitFormat {
  readonly name: string;
  /** Undefined when the bytes are not valid: nothing is ever replaced. */
  decode(bytes: Uint8Array): string | undefined;
  /** Undefined when the encoding lacks one of the letters. */
  encode(text: string): Uint8Array | undefined;
}

/** Finds an encoding by name. The platform supplies this. */
export type Codecs = (name: string) => Codec | undefined;

export const UTF8 = 'UTF-8';
export const LF = 0x0a;
export const CR = 0x0d;

const MAX_ARGUMENTS = 8192;
const MAX_SHORT_LENGTH = 80;

export function fromCharCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < codes.length; i += MAX_ARGUMENTS) {
    const part = codes.length > MAX_ARGUMENTS ? codes.subarray(i, i + MAX_ARGUMENTS) : codes;
    text += String.fromCharCode.apply(null, part as unknown as number[]);
  }
  return text;
}

/**
 * A short cell of plain ASCII or, in UTF-8, of letters up to two bytes long. Most cells are such,
 * and this takes a fraction of a decoder's time.
 */
export function shortText(
  bytes: Uint8Array,
  start: number,
  end: number,
  isUtf8: boolean,
): string | undefined {
  if (end - start > MAX_SHORT_LENGTH) return undefined;
  const codes: number[] = [];
  for (let i = start; i < end; i++) {
    const byte = bytes[i]!;
    // Shift JIS has other signs in the places of the backslash and the tilde.
    if (byte < 0x7e && byte !== 0x5c) codes.push(byte);
    else if (isUtf8 && byte >= 0xc2 && byte < 0xe0 && i + 1 < end && bytes[i + 1]! >> 6 === 2)
      codes.push(((byte & 0x1f) << 6) | (bytes[++i]! & 0x3f));
    else return undefined;
  }
  return String.fromCharCode.apply(null, codes);
}

export function unitAt(bytes: Uint8Array, {size, bigEndian}: UnitFormat, index: number): number {
  let unit = 0;
  for (let i = 0; i < size; i++)
    unit = unit * 256 + (bytes[index * size + (bigEndian ? i : size - 1 - i)] ?? 0);
  return unit;
}

/**
 * One character for each code unit, of which only those in ASCII are right. Rows and cells are found
 * in this, so that their offsets are those in the file, and bytes that we do not change are never decoded.
 */
export function skeleton(bytes: Uint8Array, format: UnitFormat): string {
  if (format.size === 1) return fromCharCodes(bytes);
  const codes = new Uint8Array(Math.floor(bytes.length / format.size));
  for (let i = 0; i < codes.length; i++) codes[i] = Math.min(unitAt(bytes, format, i), 0xff);
  return fromCharCodes(codes);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

/** Text to look at, never to write: what does not decode is shown as U+FFFD. */
export function lossyText(bytes: Uint8Array, codec: Codec): string {
  return codec.decode(bytes) ?? skeleton(bytes, codec).replace(/[\x80-\xff]/g, '\ufffd');
}
