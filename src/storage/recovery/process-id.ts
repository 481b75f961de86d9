import GLib from 'gi://GLib?version=2.0';
import {attempt} from '../gio.js';

const textOf = (path: string): string =>
  attempt(() => new TextDecoder().decode(GLib.file_get_contents(path)[1])) ?? '';

/** A process's number is used again, so its start and the boot are added. Undefined once it has ended. */
function idOf(number: string): string | undefined {
  const stat = textOf(`/proc/${number}/stat`);
  // After the program's name, which may have spaces in it, come the state and 18 more fields.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (stat === '' || fields[0] === 'Z') return undefined;
  const boot = textOf('/proc/sys/kernel/random/boot_id').slice(0, 8);
  return [parseInt(stat), fields[19], boot].join('-');
}

/** Stands for this process alone, and may be part of a file's name. */
export const ownProcessId = (): string => idOf('self') ?? 'unknown';

/** A process in another sandbox cannot be seen, and counts as ended. */
export const isRunning = (id: string): boolean => idOf(String(parseInt(id))) === id;
