import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import type {Compression} from '../../read-options.js';
import {crc32} from './crc32.js';
import {type Directory, type Member, damagedZip} from './directory.js';
import {DEFLATED, STORED, writeZip} from './write-zip.js';

/** For all that we read of one workbook; pictures and the like are never unpacked. */
const MAX_UNPACKED_BYTES = 400_000_000;
const ENCRYPTED = 1;

/** Programs differ in the slashes of a name, and in whether they escape it. */
function pathOf(name: string): string {
  const path = name.replaceAll('\\', '/').replace(/^\//, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

const escaped = (bytes: string): string =>
  bytes.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);

/** A zip file's members by name, and a count of what has been unpacked. */
export class Archive {
  /** By their paths in lower case, since xlsx ignores case. In ods, it may tell two apart. */
  private readonly members = new Map<string, Member[]>();
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly directory: Directory,
    private readonly compression: Compression,
  ) {
    for (const member of directory.members) {
      if (member.flags & ENCRYPTED) throw new ProblemError({code: 'encrypted'});
      const key = pathOf(escaped(member.name)).toLowerCase();
      if (!this.members.get(key)?.push(member)) this.members.set(key, [member]);
    }
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** What a member claims to unpack to; 0 if there is none. */
  sizeOf(name: string): number {
    return this.find(name)?.size.value ?? 0;
  }

  /** Refuses the file if that many more bytes would be too many. */
  checkRoomFor(byteCount: number): void {
    if (this.unpacked + byteCount > MAX_UNPACKED_BYTES)
      throw new ProblemError({code: 'unpacks-too-large', limit: MAX_UNPACKED_BYTES});
  }

  /** Counts bytes as unpacked. */
  countUnpacked(byteCount: number): void {
    this.checkRoomFor(byteCount);
    this.unpacked += byteCount;
  }

  *read(name: string): Steps<Uint8Array> {
    const damaged = (): ProblemError => new ProblemError({code: 'damaged-part', part: name});
    const member = this.find(name);
    if (!member || ![STORED, DEFLATED].includes(member.method)) throw damaged();
    const {dataStart, packedSize, size, method} = member;
    this.countUnpacked(size.value);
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
    const byMember = new Map([...contents].map(([name, chunks]) => [this.find(name)!, chunks]));
    return yield* writeZip(this.bytes, this.directory, byMember, this.compression);
  }

  private find(name: string): Member | undefined {
    const path = pathOf(name);
    const alike = this.members.get(path.toLowerCase()) ?? [];
    if (alike.length < 2) return alike[0];
    const exact = alike.filter((member) => pathOf(escaped(member.name)) === path);
    const [first, ...others] = exact.length > 0 ? exact : alike;
    // Another program might read the other one.
    if (others.some(({size}) => size.value > 0)) throw damagedZip();
    return first;
  }
}
