import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import type {Compression} from '../../read-options.js';
import {crc32} from './crc32.js';
import {type Directory, type Member, damagedZip} from './directory.js';
import {DEFLATED, STORED, writeZip} from './write-zip.js';

/** For all that we read of one workbook; pictures and the like are never unpacked. */
const MAX_UNPACKED_BYTES = 400_000_000;
const ENCRYPTED = 1;

/** Programs differ in the case and the slashes of a name, and in whether they escape it. */
function keyOf(name: string): string {
  const path = name.replaceAll('\\', '/').replace(/^\//, '');
  try {
    return decodeURIComponent(path).toLowerCase();
  } catch {
    return path.toLowerCase();
  }
}

const escaped = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);

/** A zip file's members by name, and a count of what has been unpacked. */
export class Archive {
  private readonly members = new Map<string, Member>();
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly directory: Directory,
    private readonly compression: Compression,
  ) {
    for (const member of directory.members) {
      if (member.flags & ENCRYPTED) throw new ProblemError({code: 'encrypted'});
      const key = keyOf(escaped(member.name));
      if (!this.members.has(key)) this.members.set(key, member);
      // Another program might read the other one.
      else if (member.size.value > 0) throw damagedZip();
    }
  }

  has(name: string): boolean {
    return this.members.has(keyOf(name));
  }

  /** What a member claims to unpack to; 0 if there is none. */
  sizeOf(name: string): number {
    return this.members.get(keyOf(name))?.size.value ?? 0;
  }

  /** Refuses the file if that many more bytes would be too many. */
  expect(byteCount: number): void {
    if (this.unpacked + byteCount > MAX_UNPACKED_BYTES)
      throw new ProblemError({code: 'unpacks-too-large', limit: MAX_UNPACKED_BYTES});
  }

  /** Counts bytes as unpacked. */
  spend(byteCount: number): void {
    this.expect(byteCount);
    this.unpacked += byteCount;
  }

  *read(name: string): Steps<Uint8Array> {
    const damaged = (): ProblemError => new ProblemError({code: 'damaged-part', part: name});
    const member = this.members.get(keyOf(name));
    if (!member || ![STORED, DEFLATED].includes(member.method)) throw damaged();
    const {dataStart, packedSize, size, method} = member;
    this.spend(size.value);
    const packed = this.bytes.subarray(dataStart, dataStart + packedSize.value);
    const bytes =
      method === STORED
        ? packed
        : yield* within(0, 0.6, this.compression.inflate(packed, size.value));
    if (bytes?.length !== size.value) throw damaged();
    if ((yield* within(0.6, 1, crc32([bytes]))) !== member.crc) throw damaged();
    return bytes;
  }

  /** The file with new contents for some members, by name. */
  *write(contents: ReadonlyMap<string, readonly Uint8Array[]>): Steps<Uint8Array[]> {
    if (contents.size === 0) return [this.bytes];
    const byMember = new Map(
      [...contents].map(([name, chunks]) => [this.members.get(keyOf(name))!, chunks]),
    );
    return yield* writeZip(this.bytes, this.directory, byMember, this.compression);
  }
}
