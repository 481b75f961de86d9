import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';

const MAX_LINKS = 40;

/**
 * Where a path leads through symbolic links, whether or not a file is there. Gio has no such call,
 * and takes `link/..` for the folder that holds the link, which the kernel does not.
 */
export function realPath(path: string): string {
  const pending = (path.startsWith('/') ? path : `${GLib.get_current_dir()}/${path}`).split('/');
  let resolved = '';
  for (let links = 0; pending.length > 0;) {
    const name = pending.shift()!;
    const next = `${resolved}/${name}`;
    if (name === '' || name === '.') continue;
    if (name === '..') resolved = resolved.slice(0, Math.max(0, resolved.lastIndexOf('/')));
    else if (links < MAX_LINKS && GLib.file_test(next, GLib.FileTest.IS_SYMLINK)) {
      const target = GLib.file_read_link(next);
      links++;
      if (target.startsWith('/')) resolved = '';
      pending.unshift(...target.split('/'));
    } else resolved = next;
  }
  return resolved || '/';
}

export function realFile(file: Gio.File): Gio.File {
  const path = file.is_native() ? file.get_path() : null;
  return path ? Gio.File.new_for_path(realPath(path)) : file;
}
