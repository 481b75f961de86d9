// Nothing here can be cancelled: stopping halfway is what would lose a file.
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {ProblemError, problemOf} from '../../lists/problem.js';
import {PRIORITY, call, queryInfo, reasonOf, refusedAs, remove} from '../gio.js';

const {OVERWRITE, NO_FALLBACK_FOR_MOVE} = Gio.FileCopyFlags;

export const hiddenIn = (folder: Gio.File): Gio.File =>
  folder.get_child(`.nameify-${GLib.uuid_string_random()}`);

function rename(from: Gio.File, to: Gio.File, flags = 0): Promise<boolean> {
  return call(
    (done) => from.move_async(to, flags | NO_FALLBACK_FOR_MOVE, PRIORITY, null, null, done),
    (result) => from.move_finish(result),
  );
}

/** Whether the file exists; false if that cannot be found out. */
const isThere = (file: Gio.File): Promise<boolean> =>
  queryInfo(file, 'standard::type').then(Boolean, refusedAs(false));

function stranded(error: unknown, fresh: Gio.File, old?: Gio.File): ProblemError {
  const copies = {new: fresh.get_parse_name()!, old: old?.get_parse_name() ?? undefined};
  return new ProblemError({code: 'unwritable', fault: 'stranded', detail: reasonOf(error), copies});
}

/** Whether this failure has left the only copy of a file under a temporary name. */
export function isStranded(error: unknown): boolean {
  const problem = problemOf(error);
  return problem?.code === 'unwritable' && problem.fault === 'stranded';
}

/** To overwrite, GVfs deletes and then renames. Renaming the old file first can be undone on failure. */
async function swap(fresh: Gio.File, file: Gio.File): Promise<void> {
  const aside = hiddenIn(file.get_parent()!);
  try {
    await rename(file, aside);
    await rename(fresh, file);
  } catch (error) {
    await rename(aside, file).catch(refusedAs(false));
    throw (await isThere(file)) ? error : stranded(error, fresh, aside);
  }
  await remove(aside);
}

/** Gives `fresh` the name of `file`. After a failure, delete `fresh` only if not `isStranded`. */
export async function putInPlace(fresh: Gio.File, file: Gio.File): Promise<void> {
  const isReplacing = await isThere(file);
  if (isReplacing && !file.is_native()) return swap(fresh, file);
  try {
    await rename(fresh, file, file.is_native() ? OVERWRITE : 0);
  } catch (error) {
    // A local path may lead to a server too, by way of FUSE.
    throw isReplacing && !(await isThere(file)) ? stranded(error, fresh) : error;
  }
}
