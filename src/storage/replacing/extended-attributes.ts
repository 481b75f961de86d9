// What a file has beside its content and its permissions: extended attributes and GVfs's metadata.
import Gio from 'gi://Gio?version=2.0';
import {call, trySetAttributes} from '../gio.js';

/** What `copyExtendedAttributes` needs to know of the old file. */
export const EXTENDED_ATTRIBUTES = 'xattr::*,xattr-sys::*,metadata::*';

/** Access lists have rules of their own, and the kernel ties the others to the old content. */
const NOT_COPIED = /^xattr-sys::(?:system\.|security\.(?:capability|ima|evm)$)/;

/** Gio lists a name beyond ASCII with `\xNN` in it, and then refuses to set it. GNU's `cp` can. */
async function copyWithCp(from: Gio.File, to: Gio.File): Promise<void> {
  const options = ['--attributes-only', '--preserve=xattr', '--no-target-directory', '--'];
  try {
    const argv = ['cp', ...options, from.get_path()!, to.get_path()!];
    const cp = Gio.Subprocess.new(argv, Gio.SubprocessFlags.STDERR_SILENCE);
    await call(
      (done) => cp.wait_async(null, done),
      (result) => cp.wait_finish(result),
    );
  } catch {
    // There is no `cp`, or a path is not UTF-8. Like any other attribute, these may be refused.
  }
}

/** `old` holds the attributes of `from`. GVfs takes the metadata along when `to` is renamed. */
export async function copyExtendedAttributes(
  old: Gio.FileInfo,
  from: Gio.File,
  to: Gio.File,
): Promise<void> {
  const names = (old.list_attributes(null) ?? []).filter(
    (name) => /^(?:xattr|xattr-sys|metadata)::/.test(name) && !NOT_COPIED.test(name),
  );
  for (const name of names) {
    const info = new Gio.FileInfo();
    if (old.get_attribute_type(name) === Gio.FileAttributeType.STRINGV)
      info.set_attribute_stringv(name, old.get_attribute_stringv(name) ?? []);
    else info.set_attribute_string(name, old.get_attribute_string(name) ?? '');
    await trySetAttributes(to, info);
  }
  const hasEscapedName = names.some((name) => name.startsWith('xattr') && name.includes('\\'));
  if (hasEscapedName && to.is_native()) await copyWithCp(from, to);
}
