// GJS has no flock, and sandboxed processes share neither process ids nor abstract sockets, so the
// lock is made of folders. Each process makes one of its own, and holds the lock if it then sees no
// other. It writes the new file inside its folder and renames it out. Taking away the folder of a
// holder that seems dead is thus safe even if it was only slow: its rename fails, and it starts anew.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {ProblemError, problemOf} from '../../lists/problem.js';
import {attempt} from '../gio.js';
import {isStranded} from './put-in-place.js';

const ABANDONED_SECONDS = 3;
const PATIENCE_MS = 30_000;
const MAX_PAUSE_MS = 200;

/** The file's name, escaped as in a URI, since GJS cannot hold a name that is not UTF-8. */
const nameOf = (file: Gio.File): string => file.get_uri()!.split('/').at(-1)!;

function children(folder: Gio.File): {file: Gio.File; modified: number}[] {
  const {NOFOLLOW_SYMLINKS} = Gio.FileQueryInfoFlags;
  const entries = folder.enumerate_children(
    'standard::name,time::modified',
    NOFOLLOW_SYMLINKS,
    null,
  );
  const all = [];
  for (let info; (info = entries.next_file(null));)
    all.push({
      file: entries.get_child(info),
      modified: info.get_attribute_uint64('time::modified'),
    });
  entries.close(null);
  return all;
}

function removeClaim(claim: Gio.File): void {
  attempt(() => children(claim).forEach(({file}) => file.delete(null)));
  attempt(() => claim.delete(null));
}

/** Whether `own` is the only claim. Clears away abandoned ones for the next try. */
function isAlone(own: Gio.File, prefix: string): boolean {
  const rivals = children(own.get_parent()!).filter(
    ({file}) => nameOf(file).startsWith(prefix) && !file.equal(own),
  );
  for (const {file, modified} of rivals)
    if (Math.abs(Date.now() / 1000 - modified) > ABANDONED_SECONDS) removeClaim(file);
  return rivals.length === 0;
}

/** Runs `work` while no other process does so for `file`. It must write its temporary file in `scratch`. */
export async function withLock<T>(
  file: Gio.File,
  work: (scratch: Gio.File) => Promise<T>,
): Promise<T> {
  const folder = file.get_parent()!;
  const prefix = `.${nameOf(file)}.lock-`;
  const deadline = Date.now() + PATIENCE_MS;
  for (let tries = 1; Date.now() < deadline; tries++) {
    const claim = Gio.File.new_for_uri(`${folder.get_uri()}/${prefix}${GLib.uuid_string_random()}`);
    claim.make_directory(null);
    let holdsOnlyCopy = false;
    try {
      if (isAlone(claim, prefix)) return await work(claim);
    } catch (error) {
      holdsOnlyCopy = isStranded(error);
      const problem = problemOf(error);
      // The claim was taken away, or an editor, which ignores the lock, saved in the meantime.
      const isRace = problem?.code === 'unwritable' && /^(?:missing|changed)$/.test(problem.fault);
      if (!isRace) throw error;
    } finally {
      if (!holdsOnlyCopy) removeClaim(claim);
    }
    const pause = Math.random() * Math.min(MAX_PAUSE_MS, 10 * tries);
    await new Promise<void>((resolve) => setTimeout(() => resolve(), pause));
  }
  throw new ProblemError({code: 'unwritable', fault: 'busy'});
}
