import Gio from 'gi://Gio?version=2.0';
import {type AccessList, accessList, closedCopy, safeMode, storedForm} from './access-list.js';
import {EXTENDED_ATTRIBUTES, copyExtendedAttributes} from './extended-attributes.js';
import {queryInfo, trySetAttributes} from '../gio.js';

const [MODE, OWNER, GROUP] = ['unix::mode', 'unix::uid', 'unix::gid'];
const ACCESS_LIST = 'xattr-sys::system.posix_acl_access';
const PERMISSIONS = [MODE, OWNER, GROUP, ACCESS_LIST].join(',');
const [SET_USER_ID, SET_GROUP_ID, STICKY] = [0o4000, 0o2000, 0o1000];

/** What `copyAttributes` needs to know of the old file. */
export const KEPT_ATTRIBUTES = `${PERMISSIONS},${EXTENDED_ATTRIBUTES}`;

// Gio gives and takes an extended attribute as ASCII, with `\xNN` for other bytes.
const unescaped = (text: string): Uint8Array =>
  Uint8Array.from(text.match(/\\x..|./g) ?? [], (c) =>
    c.length > 1 ? parseInt(c.slice(2), 16) : c.charCodeAt(0),
  );
const escaped = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');

function listOf(info: Gio.FileInfo): AccessList {
  const stored = info.get_attribute_string(ACCESS_LIST);
  const [mode, group] = [info.get_attribute_uint32(MODE), info.get_attribute_uint32(GROUP)];
  return accessList(mode, group, stored ? unescaped(stored) : undefined);
}

function trySet(file: Gio.File, name: string, value: number | string): Promise<unknown> {
  const info = new Gio.FileInfo();
  if (typeof value === 'number') info.set_attribute_uint32(name, value);
  else info.set_attribute_string(name, value);
  return trySetAttributes(file, info);
}

/** Gives the private file `to` the attributes of `from`. Nobody gains access to it, even for a moment. */
export async function copyAttributes(
  old: Gio.FileInfo,
  from: Gio.File,
  to: Gio.File,
): Promise<void> {
  await copyExtendedAttributes(old, from, to);
  if (!old.has_attribute(MODE)) return;
  for (const name of [GROUP, OWNER].filter((name) => old.has_attribute(name)))
    await trySet(to, name, old.get_attribute_uint32(name));

  // What was set is read back, since some file systems agree to a change and ignore it.
  const current = async (): Promise<Gio.FileInfo> =>
    (await queryInfo(to, PERMISSIONS)) ?? new Gio.FileInfo();
  const owned = await current();
  // An access list inherited from the folder is replaced too, also if the old file had none.
  if (old.has_attribute(ACCESS_LIST) || owned.has_attribute(ACCESS_LIST)) {
    const list = closedCopy(listOf(old), owned.get_attribute_uint32(GROUP));
    await trySet(to, ACCESS_LIST, escaped(storedForm(list)));
  }
  const ifKept = (name: string, bit: number): number =>
    old.get_attribute_uint32(name) === owned.get_attribute_uint32(name) ? bit : 0;
  const special = ifKept(OWNER, SET_USER_ID) | ifKept(GROUP, SET_GROUP_ID) | STICKY;
  const mode = safeMode(listOf(old), listOf(await current()));
  await trySet(to, MODE, mode | (old.get_attribute_uint32(MODE) & special));
}
