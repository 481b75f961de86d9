import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {attempt} from './gio.js';

const DEVICE = 'unix::device';
/** How the mount table shows the `/tmp` that Flatpak makes for an app. */
const OWN_TMP = /\/\.flatpak\/[^/ ]+\/tmp \/tmp /;

function deviceOf(file: Gio.File): number | undefined {
  const info = attempt(() => file.query_info(DEVICE, Gio.FileQueryInfoFlags.NONE, null));
  return info?.get_attribute_uint32(DEVICE);
}

function isInOwnTmp(file: Gio.File): boolean {
  const [, mounts] = attempt(() => GLib.file_get_contents('/proc/self/mountinfo')) ?? [];
  return (
    file.get_uri()!.startsWith('file:///tmp/') && OWN_TMP.test(new TextDecoder().decode(mounts))
  );
}

/**
 * Whether the path leads to a folder that only this Flatpak has, such as its empty stand-in for the
 * home folder. The user's files are not there, and what is saved there is gone when we exit.
 */
export function isSandboxOnly(file: Gio.File): boolean {
  if (!file.is_native() || !GLib.file_test('/.flatpak-info', GLib.FileTest.EXISTS)) return false;
  const root = Gio.File.new_for_path('/');
  let nearest = file;
  while (deviceOf(nearest) === undefined && !nearest.equal(root)) nearest = nearest.get_parent()!;
  if (deviceOf(nearest) === deviceOf(root)) return true;
  return isInOwnTmp(file) && deviceOf(nearest) === deviceOf(root.get_child('tmp'));
}
