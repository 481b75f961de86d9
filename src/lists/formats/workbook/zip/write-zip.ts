import {type Steps, within} from '../../../steps.js';
import type {Compression} from '../../read-options.js';
import {crc32} from './crc32.js';
import {type Directory, type Field, LOCAL_HEADER_BYTES, type Member} from './directory.js';

export const [STORED, DEFLATED] = [0, 8];
const UTF8_NAME = 0x800;
const DEFLATE_VERSION = 20;

const lengthOf = (chunks: readonly Uint8Array[]): number =>
  chunks.reduce((sum, {length}) => sum + length, 0);

function put(bytes: Uint8Array, at: number, width: number, value: number): void {
  for (let i = 0; i < width; i++) bytes[at + i] = Math.floor(value / 256 ** i) % 256;
}

/** Its sizes are known, so it needs neither a data descriptor nor zip64's extra field. */
function localHeader(
  bytes: Uint8Array,
  {offset, name, flags}: Member,
  crcAndSizes: readonly number[],
): Uint8Array {
  const header = new Uint8Array(LOCAL_HEADER_BYTES + name.length);
  header.set(bytes.subarray(offset.value, offset.value + LOCAL_HEADER_BYTES));
  put(header, 4, 2, Math.max(header[4]!, DEFLATE_VERSION));
  put(header, 6, 2, flags & UTF8_NAME);
  put(header, 8, 2, DEFLATED);
  crcAndSizes.forEach((value, i) => put(header, 14 + 4 * i, 4, value));
  put(header, 26, 4, name.length);
  for (let i = 0; i < name.length; i++) header[LOCAL_HEADER_BYTES + i] = name.charCodeAt(i);
  return header;
}

/** The zip file with new contents for some members. The others are copied, still packed. */
export function* writeZip(
  bytes: Uint8Array,
  {members, start, pointers}: Directory,
  contents: ReadonlyMap<Member, readonly Uint8Array[]>,
  compression: Compression,
): Steps<Uint8Array[]> {
  const tail = bytes.slice(start);
  const patch = ({at, width}: Omit<Field, 'value'>, value: number): void =>
    put(tail, at - start, width, value);
  const total = lengthOf([...contents.values()].flat());
  const chunks: Uint8Array[] = [];
  let [copied, growth, done] = [0, 0, 0];
  for (const [i, member] of members.entries()) {
    const {entry, offset} = member;
    patch(offset, offset.value + growth);
    const content = contents.get(member);
    if (!content) continue;
    const size = lengthOf(content);
    const [from, to] = [done / total, (done += size) / total];
    const crc = yield* within(from, from, crc32(content));
    const packed = yield* within(from, to, compression.deflate(content));
    const header = localHeader(bytes, member, [crc, packed.length, size]);
    // The version, flags, method, time and CRC, which the entry repeats.
    tail.set(header.subarray(4, 18), entry + 6 - start);
    patch(member.packedSize, packed.length);
    patch(member.size, size);
    chunks.push(bytes.subarray(copied, offset.value), header, packed);
    copied = members[i + 1]?.offset.value ?? start;
    growth += header.length + packed.length - (copied - offset.value);
  }
  for (const pointer of pointers) patch(pointer, pointer.value + growth);
  return [...chunks, bytes.subarray(copied, start), tail].filter(({length}) => length > 0);
}
