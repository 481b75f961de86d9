import {type Codec, UTF8, unitAt} from '../encoding/codec.js';
import type {Steps} from '../steps.js';

const STEP_UNITS = 1 << 18;
/** Stands for any unit that is not ASCII. */
const OTHER = 0xff;
/** In East Asian code pages, the second byte of a letter is this or higher. */
const FIRST_TRAIL = 0x40;
const TRAILS = [0x41, 0xa1, 0xb0];

/** For each byte, whether it starts a letter of two; undefined if `separator` can never end one. */
function leadBytes(codec: Codec, separator: number): boolean[] | undefined {
  if (codec.name === UTF8 || !(separator >= FIRST_TRAIL)) return undefined;
  const bytes = Array.from({length: 256}, (_none, byte) => byte);
  const pairs = (lead: number, trail: number): boolean =>
    lead >= 0x80 &&
    codec.decode(Uint8Array.of(lead)) === undefined &&
    codec.decode(Uint8Array.of(lead, trail)) !== undefined;
  if (!bytes.some((lead) => pairs(lead, separator))) return undefined;
  return bytes.map((lead) => [separator, ...TRAILS].some((trail) => pairs(lead, trail)));
}

/**
 * One byte for each code unit, true only for ASCII. Rows and cells are found in these, so that
 * their places are places in the file, and bytes that we do not change are never decoded.
 */
export function* unitsOf(bytes: Uint8Array, codec: Codec, separator: string): Steps<Uint8Array> {
  const leads = codec.size === 1 ? leadBytes(codec, separator.charCodeAt(0)) : undefined;
  if (codec.size === 1 && !leads) return bytes;
  const units = new Uint8Array(Math.floor(bytes.length / codec.size));
  for (let i = 0, isTrail = false; i < units.length; i++) {
    const unit = unitAt(bytes, codec, i);
    const endsLetter: boolean = isTrail && unit >= FIRST_TRAIL;
    units[i] = endsLetter ? OTHER : Math.min(unit, OTHER);
    isTrail = !endsLetter && leads?.[unit] === true;
    if (i % STEP_UNITS === STEP_UNITS - 1) yield i / units.length;
  }
  return units;
}
