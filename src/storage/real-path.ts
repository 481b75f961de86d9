// Paths are bytes, and GJS throws on one that is not UTF-8. So all work here is done on URIs.
import Gio from 'gi://Gio?version=2.0';
import {attempt} from './gio.js';

const MAX_LINKS = 40;
const TARGET = 'standard::symlink-target';

/** What a symbolic link holds, escaped as in a URI. Undefined for anything but a link. */
export function linkTarget(file: Gio.File): string | undefined {
  const info = attempt(() =>
    file.query_info(TARGET, Gio.FileQueryInfoFlags.NOFOLLOW_SYMLINKS, null),
  );
  return info
    ?.get_attribute_as_string(TARGET)
    ?.replace(/\\x(..)|[^/]/g, (c, hex?: string) => (hex ? `%${hex}` : encodeURIComponent(c)));
}

/** Like `realpath`, which Gio lacks. Gio also shortens `link/..` without following the link. */
function resolve(uri: string): Gio.File {
  const [, root = '', path = ''] = /^([^/]*\/\/[^/]*)(.*)$/.exec(uri) ?? [];
  const at = (names: readonly string[]): Gio.File =>
    Gio.File.new_for_uri(`${root}/${names.join('/')}`);
  const pending = path.split('/');
  let resolved: string[] = [];
  for (let links = 0; pending.length > 0;) {
    const name = pending.shift()!;
    if (name === '..') resolved.pop();
    if (/^\.{0,2}$/.test(name)) continue;
    const target = links < MAX_LINKS ? linkTarget(at([...resolved, name])) : undefined;
    if (target === undefined) resolved.push(name);
    else {
      links++;
      if (target.startsWith('/')) resolved = [];
      pending.unshift(...target.split('/'));
    }
  }
  return at(resolved);
}

/** Where a file leads through symbolic links, whether or not anything is there. */
export function realFile(file: Gio.File): Gio.File {
  // On a server each folder costs a round trip, and matters only to a link.
  return file.is_native() || linkTarget(file) ? resolve(file.get_uri()!) : file;
}

/** A stray byte of a path stands in its text as U+DC80 to U+DCFF, as it does in Python. */
function escapePath(path: string): string {
  return path.replace(/[^/]/gu, (c) =>
    /\p{Cs}/u.test(c) ? `%${(c.charCodeAt(0) & 0xff).toString(16)}` : encodeURIComponent(c),
  );
}

/** The file that the kernel would open for a path. */
export function fileAt(path: string): Gio.File {
  const base = path.startsWith('/') ? 'file://' : `${Gio.File.new_for_path('.').get_uri()}/`;
  const uri = base + escapePath(path);
  return path.split('/').includes('..') ? resolve(uri) : Gio.File.new_for_uri(uri);
}

/** Only for paths that are UTF-8. */
export const realPath = (path: string): string => realFile(fileAt(path)).get_path()!;
