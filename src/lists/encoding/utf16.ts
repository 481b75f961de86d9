import {type Codec, fromCharCodes} from './codec.js';

const LONE_SURROGATE = /\p{Cs}/u;

/** iconv would do, but setting it up for each cell costs more than the rest of the work. */
export function utf16Codec(bigEndian: boolean): Codec {
  const [high, low] = bigEndian ? [0, 1] : [1, 0];
  return {
    name: bigEndian ? 'UTF-16BE' : 'UTF-16LE',
    size: 2,
    bigEndian,
    decode(bytes) {
      if (bytes.length % 2 !== 0) return undefined;
      const units = new Uint16Array(bytes.length / 2);
      for (let i = 0; i < units.length; i++)
        units[i] = (bytes[2 * i + high]! << 8) | bytes[2 * i + low]!;
      const text = fromCharCodes(units);
      return LONE_SURROGATE.test(text) ? undefined : text;
    },
    encode(text) {
      const bytes = new Uint8Array(text.length * 2);
      for (let i = 0; i < text.length; i++) {
        bytes[2 * i + high] = text.charCodeAt(i) >> 8;
        bytes[2 * i + low] = text.charCodeAt(i);
      }
      return bytes;
    },
  };
}
