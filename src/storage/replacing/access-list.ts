// POSIX access lists. A file with none has the three entries that its mode stands for.

const OWNER = 0x01;
const USER = 0x02;
const OWNING_GROUP = 0x04;
const GROUP = 0x08;
const MASK = 0x10;
const OTHERS = 0x20;

const ALL_RIGHTS = 0o7;
const NO_ID = 0xffffffff;
const VERSION = 2;
const HEADER_BYTES = 4;
const ENTRY_BYTES = 8;

interface Entry {
  readonly tag: number;
  /** Read, write and run, as in one digit of a mode. */
  readonly rights: number;
  /** The user or the group. The owning group's entry has the file's group. */
  readonly id: number;
}

export type AccessList = readonly Entry[];

/** `stored` is the kernel's form of the list, if the file has one. */
export function accessList(mode: number, group: number, stored?: Uint8Array): AccessList {
  if (!stored)
    return [
      {tag: OWNER, rights: (mode >> 6) & ALL_RIGHTS, id: NO_ID},
      {tag: OWNING_GROUP, rights: (mode >> 3) & ALL_RIGHTS, id: group},
      {tag: OTHERS, rights: mode & ALL_RIGHTS, id: NO_ID},
    ];
  const view = new DataView(stored.buffer, stored.byteOffset);
  const entries = [];
  for (let at = HEADER_BYTES; at + ENTRY_BYTES <= stored.length; at += ENTRY_BYTES) {
    const tag = view.getUint16(at, true);
    const id = tag === OWNING_GROUP ? group : view.getUint32(at + 4, true);
    entries.push({tag, rights: view.getUint16(at + 2, true), id});
  }
  return entries;
}

export function storedForm(list: AccessList): Uint8Array {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + ENTRY_BYTES * list.length));
  view.setUint32(0, VERSION, true);
  list.forEach(({tag, rights, id}, i) => {
    const at = HEADER_BYTES + ENTRY_BYTES * i;
    view.setUint16(at, tag, true);
    view.setUint16(at + 2, rights, true);
    view.setUint32(at + 4, tag === OWNING_GROUP ? NO_ID : id, true);
  });
  return new Uint8Array(view.buffer);
}

const rightsOf = (list: AccessList, tag: number): number | undefined =>
  list.find((entry) => entry.tag === tag)?.rights;
const common = (entries: readonly Pick<Entry, 'rights'>[]): number =>
  entries.reduce((shared, {rights}) => shared & rights, ALL_RIGHTS);
const isGroup = ({tag}: Entry): boolean => tag === OWNING_GROUP || tag === GROUP;
const isMasked = (entry: Entry): boolean => entry.tag === USER || isGroup(entry);
const isSame = (a: Entry, b: Entry): boolean => a.id === b.id && isGroup(a) === isGroup(b);

/** The entries for users and groups, with the rights that a mask leaves them. */
function grants(list: AccessList, mask = rightsOf(list, MASK) ?? ALL_RIGHTS): Entry[] {
  // Linux does not look at a list whose mask is empty.
  const heeded = list.filter((entry) =>
    mask === 0 ? entry.tag === OWNING_GROUP : isMasked(entry),
  );
  return heeded.map((entry) => ({...entry, rights: entry.rights & mask}));
}

const lostFrom = (old: AccessList, kept: readonly Entry[]): Entry[] =>
  grants(old).filter((entry) => !kept.some((other) => isSame(other, entry)));

/** The rights that `old` gave to everybody whom `entry` stands for. */
function assured(old: AccessList, entry: Entry): number {
  const own = grants(old).filter((other) => isSame(other, entry));
  if (own.length > 0) return own.reduce((sum, {rights}) => sum | rights, 0);
  // We cannot know who is in which group.
  return common(grants(old).filter(isGroup)) & rightsOf(old, OTHERS)!;
}

/** `old` for a file of `group`, closed to all but its owner until `safeMode` opens it. */
export function closedCopy(old: AccessList, group: number): AccessList {
  const hasMask = rightsOf(old, MASK) !== undefined;
  return old.map((entry) => {
    if (entry.tag === OTHERS || entry.tag === (hasMask ? MASK : OWNING_GROUP))
      return {...entry, rights: 0};
    if (entry.tag !== OWNING_GROUP || entry.id === group) return entry;
    return {...entry, rights: entry.rights & assured(old, {...entry, id: group})};
  });
}

/**
 * The old file's mode, less whatever would give somebody a right that they lacked, on a file whose
 * list is `current`. An entry can hold people back too, so one that is lost narrows the mode.
 */
export function safeMode(old: AccessList, current: AccessList): number {
  const hasMask = rightsOf(current, MASK) !== undefined;
  const kept = current.filter(isMasked);
  const lostUsers = lostFrom(old, kept).filter(({tag}) => tag === USER);
  // The mode's middle digit is the mask if there is one, and otherwise the group's own rights.
  let middle = rightsOf(old, MASK) ?? rightsOf(old, OWNING_GROUP)!;
  for (const entry of kept) {
    const allowed = assured(old, entry) & (isGroup(entry) ? common(lostUsers) : ALL_RIGHTS);
    middle &= allowed | (hasMask ? ~entry.rights : 0);
  }
  const others = rightsOf(old, OTHERS)! & common(lostFrom(old, grants(current, middle)));
  return (rightsOf(old, OWNER)! << 6) | (middle << 3) | others;
}
