// The records and their offsets are those of PKWARE's APPNOTE, section 4.3.
import {fromCharCodes} from '../../../encoding/codec.js';
import {ProblemError} from '../../../problem.js';
import type {Steps} from '../../../steps.js';

/** A number in the directory, and where it stands, so that it can be rewritten there. */
export interface Field {
  readonly at: number;
  readonly width: 2 | 4 | 8;
  readonly value: number;
}

export interface Member {
  /** Its bytes, as characters. */
  readonly name: string;
  /** Where its entry in the directory is. */
  readonly entry: number;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: Field;
  readonly packedSize: Field;
  /** Where its local header is. */
  readonly offset: Field;
  readonly dataStart: number;
}

export interface Directory {
  /** In the order of their data. */
  readonly members: readonly Member[];
  readonly start: number;
  /** The fields that point into the directory or behind it, and so move with it. */
  readonly pointers: readonly Field[];
}

export const LOCAL_HEADER_BYTES = 30;
const [ENTRY_BYTES, END_BYTES, LOCATOR_BYTES] = [46, 22, 20];
const [LOCAL, ENTRY, END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [END_64, LOCATOR_64, EXTRA_64] = [0x06064b50, 0x07064b50, 1];
/** Says that the number is in a zip64 field. */
const ELSEWHERE = 0xffffffff;
const MAX_COMMENT_BYTES = 0xffff;
/** Each costs memory. This leaves 25 for each of the most sheets that a workbook may have. */
const MAX_MEMBERS = 250_000;
const STEP_MEMBERS = 500;

export const damagedZip = (): ProblemError => new ProblemError({code: 'damaged-zip'});

function numberAt(bytes: Uint8Array, at: number, width: number): number {
  if (at < 0 || at + width > bytes.length) throw damagedZip();
  let value = 0;
  for (let i = width - 1; i >= 0; i--) value = value * 256 + bytes[at + i]!;
  return value;
}

function fieldAt(bytes: Uint8Array, at: number, width: Field['width']): Field {
  return {at, width, value: numberAt(bytes, at, width)};
}

/** How many members there are, and the pointers, of which the first gives the directory's start. */
function readEnd(bytes: Uint8Array): [number, Field[]] {
  let end = bytes.length - END_BYTES;
  const earliest = end - MAX_COMMENT_BYTES;
  while (numberAt(bytes, end, 4) !== END) if (--end < earliest) throw damagedZip();
  const start = fieldAt(bytes, end + 16, 4);
  if (end < LOCATOR_BYTES || numberAt(bytes, end - LOCATOR_BYTES, 4) !== LOCATOR_64)
    return [numberAt(bytes, end + 10, 2), [start]];
  const end64 = fieldAt(bytes, end - LOCATOR_BYTES + 8, 8);
  if (numberAt(bytes, end64.value, 4) !== END_64) throw damagedZip();
  const pointers = [fieldAt(bytes, end64.value + 48, 8), end64];
  if (start.value !== ELSEWHERE) pointers.push(start);
  return [numberAt(bytes, end64.value + 32, 8), pointers];
}

/** The member whose entry is at `entry`, and where the next entry is. */
function readEntry(bytes: Uint8Array, entry: number): [Member, number] {
  const short = (at: number): number => numberAt(bytes, at, 2);
  if (numberAt(bytes, entry, 4) !== ENTRY) throw damagedZip();
  const nameEnd = entry + ENTRY_BYTES + short(entry + 28);
  const extrasEnd = nameEnd + short(entry + 30);
  let extra = nameEnd;
  while (extra < extrasEnd && short(extra) !== EXTRA_64) extra += 4 + short(extra + 2);
  let next64 = extra + 4;
  const [size, packedSize, offset] = [24, 20, 42].map((place) => {
    const field = fieldAt(bytes, entry + place, 4);
    if (field.value !== ELSEWHERE) return field;
    next64 += 8;
    if (next64 > extrasEnd) throw damagedZip();
    return fieldAt(bytes, next64 - 8, 8);
  }) as [Field, Field, Field];
  const local = offset.value;
  if (numberAt(bytes, local, 4) !== LOCAL) throw damagedZip();
  const member = {
    name: fromCharCodes(bytes.subarray(entry + ENTRY_BYTES, nameEnd)),
    entry,
    flags: short(entry + 8),
    method: short(entry + 10),
    crc: numberAt(bytes, entry + 16, 4),
    size,
    packedSize,
    offset,
    dataStart: local + LOCAL_HEADER_BYTES + short(local + 26) + short(local + 28),
  };
  return [member, extrasEnd + short(entry + 32)];
}

export function* readDirectory(bytes: Uint8Array): Steps<Directory> {
  const [count, pointers] = readEnd(bytes);
  const start = pointers[0]!.value;
  if (start + count * ENTRY_BYTES > bytes.length || pointers.some(({at}) => at < start))
    throw damagedZip();
  if (count > MAX_MEMBERS) throw new ProblemError({code: 'too-many-parts', limit: MAX_MEMBERS});
  const members: Member[] = [];
  for (let entry = start; members.length < count;) {
    const [member, next] = readEntry(bytes, entry);
    entry = next;
    if (members.push(member) % STEP_MEMBERS === 0) yield members.length / count;
  }
  members.sort((a, b) => a.offset.value - b.offset.value);
  // Members that share their data could not be replaced one by one.
  for (const [i, {dataStart, packedSize}] of members.entries())
    if (dataStart + packedSize.value > (members[i + 1]?.offset.value ?? start)) throw damagedZip();
  return {members, start, pointers};
}
