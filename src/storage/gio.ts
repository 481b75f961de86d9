import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type {FileFault} from '../lists/file-problem.js';
import {ProblemError} from '../lists/problem.js';

export const PRIORITY = GLib.PRIORITY_DEFAULT;

/** Awaits one of Gio's calls, without patching its prototypes for everyone as `_promisify` does. */
export function call<T>(
  start: (done: (source: unknown, result: Gio.AsyncResult) => void) => void,
  finish: (result: Gio.AsyncResult) => T,
): Promise<T> {
  return new Promise<Gio.AsyncResult>((resolve) =>
    start((_source, result) => resolve(result)),
  ).then(finish);
}

export function isIoError(error: unknown, code: Gio.IOErrorEnum): boolean {
  return error instanceof GLib.Error && error.matches(Gio.io_error_quark(), code);
}

export const isCancelled = (error: unknown): boolean => isIoError(error, Gio.IOErrorEnum.CANCELLED);

/** For steps that are worth trying but may be refused. */
export function attempt(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof GLib.Error)) throw error;
  }
}

const FAULTS: readonly (readonly [Gio.IOErrorEnum, FileFault])[] = [
  [Gio.IOErrorEnum.NOT_FOUND, 'missing'],
  [Gio.IOErrorEnum.NOT_DIRECTORY, 'missing'],
  [Gio.IOErrorEnum.IS_DIRECTORY, 'folder'],
  [Gio.IOErrorEnum.PERMISSION_DENIED, 'denied'],
  [Gio.IOErrorEnum.READ_ONLY, 'read-only'],
  [Gio.IOErrorEnum.NO_SPACE, 'full'],
];

/** Gio's error as a `ProblemError`. A cancellation, and any other error, stays what it is. */
export function asProblem(error: unknown, code: 'unreadable' | 'unwritable'): unknown {
  if (!(error instanceof GLib.Error) || isCancelled(error)) return error;
  const fault = FAULTS.find(([gioCode]) => isIoError(error, gioCode))?.[1] ?? 'other';
  // The system's reason comes last, after a path that may be that of a temporary file.
  return new ProblemError({code, fault, detail: error.message?.split(': ').at(-1)});
}

/** Undefined if there is no such file. */
export async function queryInfo(
  file: Gio.File,
  attributes: string,
  cancellable: Gio.Cancellable | null = null,
): Promise<Gio.FileInfo | undefined> {
  try {
    return await call(
      (done) =>
        file.query_info_async(attributes, Gio.FileQueryInfoFlags.NONE, PRIORITY, cancellable, done),
      (result) => file.query_info_finish(result),
    );
  } catch (error) {
    if (isIoError(error, Gio.IOErrorEnum.NOT_FOUND)) return undefined;
    throw error;
  }
}

export const STAMP_ATTRIBUTES = 'etag::value,standard::size';

/** A text that differs once the file has been changed; '' for no file. */
export function stampOf(info: Gio.FileInfo | undefined): string {
  return info
    ? `${info.get_attribute_string('etag::value')}/${info.get_attribute_uint64('standard::size')}`
    : '';
}
