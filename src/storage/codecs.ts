import GLib from 'gi://GLib?version=2.0';
import {type Codec, UTF8, fromCharCodes} from '../lists/encoding/codec.js';
import {utf16Codec} from '../lists/encoding/utf16.js';

const decoder = new TextDecoder('utf-8', {fatal: true});
const encoder = new TextEncoder();

export const utf8: Codec = {
  name: UTF8,
  size: 1,
  bigEndian: false,
  decode(bytes) {
    try {
      return decoder.decode(bytes);
    } catch {
      return undefined;
    }
  },
  encode: (text) => encoder.encode(text),
};

const SYNTAX = '\t\n\r ",;Aa0';
/** In these a byte's meaning depends on those before it, so a cell cannot be read alone. */
const STATEFUL = /2022|^utf-?7|^hz/i;
const UNDEFINED = 0xffff;

/** The converted bytes; 'partial' if they end in the middle of a letter. */
function convert(bytes: Uint8Array, to: string, from: string): Uint8Array | 'partial' | undefined {
  if (bytes.length === 0) return bytes;
  try {
    const [converted, bytesRead] = GLib.convert(bytes, to, from);
    return bytesRead === bytes.length ? converted : 'partial';
  } catch {
    return undefined;
  }
}

function iconvCodec(name: string, size: 1 | 4 = 1, bigEndian = false): Codec {
  const decode = (bytes: Uint8Array): string | undefined => {
    const converted = convert(bytes, UTF8, name);
    return converted instanceof Uint8Array ? utf8.decode(converted) : undefined;
  };
  const encode = (text: string): Uint8Array | undefined => {
    const bytes = convert(encoder.encode(text), name, UTF8);
    // iconv may silently replace a letter with one that looks like it.
    const isExact = bytes instanceof Uint8Array && decode(bytes)?.normalize() === text.normalize();
    return isExact ? bytes : undefined;
  };
  return {name, size, bigEndian, decode, encode};
}

/** For a single-byte encoding, uses a look-up table: iconv is slow to set up for each cell. */
function withTable(codec: Codec): Codec {
  const table = new Uint16Array(256);
  for (let byte = 0; byte < 256; byte++) {
    const converted = convert(Uint8Array.of(byte), UTF8, codec.name);
    if (converted === 'partial') return codec;
    table[byte] = converted ? decoder.decode(converted).charCodeAt(0) : UNDEFINED;
  }
  // The Vietnamese page writes accents apart from their letters, and iconv joins them.
  if (table.includes(0x0301)) return codec;
  const bytesByUnit = new Map([...table].map((unit, byte) => [unit, byte]));
  bytesByUnit.delete(UNDEFINED);
  return {
    ...codec,
    decode(bytes) {
      const units = new Uint16Array(bytes.length);
      for (let i = 0; i < bytes.length; i++) units[i] = table[bytes[i]!]!;
      return units.includes(UNDEFINED) ? undefined : fromCharCodes(units);
    },
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const byte = bytesByUnit.get(text.charCodeAt(i));
        if (byte === undefined) return undefined;
        bytes[i] = byte;
      }
      return bytes;
    },
  };
}

function create(name: string): Codec | undefined {
  const [, bits, order = 'le'] = /^utf[-_]?(8|16|32)[-_]?(le|be|sig|bom)?$/i.exec(name) ?? [];
  const bigEndian = order.toLowerCase() === 'be';
  if (bits === '8') return utf8;
  if (bits === '16') return utf16Codec(bigEndian);
  if (bits === '32') return iconvCodec(bigEndian ? 'UTF-32BE' : 'UTF-32LE', 4, bigEndian);
  // No slash: iconv would take //TRANSLIT as permission to replace letters.
  if (!/^[\w.:-]+$/.test(name) || STATEFUL.test(name)) return undefined;
  const codec = iconvCodec(
    name
      .replace(/^(?=\d+$)/, 'CP')
      .replace(/^latin-/i, 'latin')
      .replace(/^mac-?roman$/i, 'macintosh'),
  );
  return codec.decode(encoder.encode(SYNTAX)) === SYNTAX ? withTable(codec) : undefined;
}

const known = new Map<string, Codec | undefined>();

/** The encodings that the system's iconv knows, for `ReadOptions.codecs`. */
export function codecs(name: string): Codec | undefined {
  if (!known.has(name)) known.set(name, create(name));
  return known.get(name);
}
