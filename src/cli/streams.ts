import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {_} from '../i18n.js';
import {ProblemError} from '../lists/problem.js';
import {asProblem, attempt, isIoError} from '../storage/gio.js';
import {linkTarget} from '../storage/real-path.js';
import {slices} from '../storage/write-stream.js';
import {failureIn} from './failure.js';

interface StreamClasses {
  readonly InputStream: typeof Gio.UnixInputStream;
  readonly OutputStream: typeof Gio.UnixOutputStream;
}

/** Whoever reads our output has stopped, as `head` does. That is no error to report. */
export class ClosedPipe extends Error {}

export const STDOUT = 1;
export const STDERR = 2;

const encoder = new TextEncoder();
const outputs = new Map<number, Gio.OutputStream>();
let classes: StreamClasses | undefined;

/** GLib 2.80 moved these to GioUnix, and GJS warns of their old names where it has that. */
function streamClasses(): StreamClasses {
  try {
    classes ??= (imports.gi as unknown as {GioUnix: StreamClasses}).GioUnix;
  } catch {
    classes = {InputStream: Gio.UnixInputStream, OutputStream: Gio.UnixOutputStream};
  }
  return classes;
}

export function standardInput(): Gio.InputStream {
  // If it was closed, GLib has taken its number for an event counter, and reading would never end.
  if (linkTarget(Gio.File.new_for_path('/proc/self/fd/0'))?.startsWith('anon_inode'))
    throw new ProblemError({code: 'unreadable', fault: 'missing'});
  return new (streamClasses().InputStream)({fd: 0, close_fd: false});
}

export const isTerminal = (fd: number): boolean => GLib.log_writer_supports_color(fd);

/** Unlike `print`, this writes bytes as they are in any locale, and tells when it cannot. */
function writeTo(fd: number, data: string | Uint8Array): void {
  if (!outputs.has(fd)) outputs.set(fd, new (streamClasses().OutputStream)({fd, close_fd: false}));
  const bytes = typeof data === 'string' ? encoder.encode(data) : data;
  for (const slice of slices(bytes)) outputs.get(fd)!.write_all(slice, null);
}

export function write(data: string | Uint8Array, fd = STDOUT): void {
  try {
    writeTo(fd, data);
  } catch (error) {
    if (isIoError(error, Gio.IOErrorEnum.BROKEN_PIPE)) throw new ClosedPipe();
    throw failureIn(_('standard output'), asProblem(error, 'unwritable'));
  }
}

/** Standard error is the last resort: if that fails, there is no one to tell. */
export const writeError = (text: string): void => attempt(() => writeTo(STDERR, text));

export const say = (line: string): void => writeError(`${line}\n`);

export const sayAsNameify = (message: string): void => say(`nameify: ${message}`);
