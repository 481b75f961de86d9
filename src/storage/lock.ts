// GJS has no flock, and sandboxed processes share neither process ids nor abstract sockets, so the
// lock is made of folders. Each process makes one of its own, and holds the lock if it then sees no
// other. It writes the new file inside its folder and renames it out. Taking away the folder of a
// holder that seems dead is thus safe even if it was only slow: its rename fails, and it starts anew.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {ProblemError, problemOf} from '../lists/problem.js';
import {attempt} from './gio.js';

const ABANDONED_SECONDS = 3;
const PATIENCE_MS = 30_000;
const MAX_PAUSE_MS = 200;

function children(folder: Gio.File): Gio.FileInfo[] {
  const {NOFOLLOW_SYMLINKS} = Gio.FileQueryInfoFlags;
  const entries = folder.enumerate_children(
    'standard::name,time::modified',
    NOFOLLOW_SYMLINKS,
    null,
  );
  const all = [];
  for (let info; (info = entries.next_file(null));) all.push(info);
  entries.close(null);
  return all;
}

function removeClaim(claim: Gio.File): void {
  attempt(() => children(claim).forEach((info) => claim.get_child(info.get_name()).delete(null)));
  attempt(() => claim.delete(null));
}

/** Whether `own` is the only claim. Clears away abandoned ones for the next try. */
function isAlone(folder: Gio.File, prefix: string, own: string): boolean {
  const rivals = children(folder).filter(
    (c) => c.get_name().startsWith(prefix) && c.get_name() !== own,
  );
  for (const rival of rivals) {
    const age = Date.now() / 1000 - rival.get_attribute_uint64('time::modified');
    if (Math.abs(age) > ABANDONED_SECONDS) removeClaim(folder.get_child(rival.get_name()));
  }
  return rivals.length === 0;
}

/** Runs `work` while no other process does so for `file`. It must save by way of `scratch`. */
export async function withLock<T>(
  file: Gio.File,
  work: (scratch: Gio.File) => Promise<T>,
): Promise<T> {
  const folder = file.get_parent()!;
  const prefix = `.${file.get_basename()}.lock-`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let tries = 1; Date.now() < deadline; tries++) {
    const name = prefix + GLib.uuid_string_random();
    const claim = folder.get_child(name);
    claim.make_directory(null);
    try {
      if (isAlone(folder, prefix, name)) return await work(claim);
    } catch (error) {
      const problem = problemOf(error);
      // The claim was taken away, or an editor, which knows of no lock, saved in the meantime.
      const isRace = problem?.code === 'unwritable' && /^(?:missing|changed)$/.test(problem.fault);
      if (!isRace) throw error;
    } finally {
      removeClaim(claim);
    }
    const pause = Math.random() * Math.min(MAX_PAUSE_MS, 10 * tries);
    await new Promise<void>((resolve) => setTimeout(() => resolve(), pause));
  }
  throw new ProblemError({code: 'unwritable', fault: 'busy'});
}
