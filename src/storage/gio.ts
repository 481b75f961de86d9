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

/** An error handler that returns `value` for a GLib error, and throws any other error again. */
export function refusedAs<T>(value: T): (error: unknown) => T {
  return (error) => {
    if (error instanceof GLib.Error) return value;
    throw error;
  };
}

/** Runs a step that is allowed to fail. A GLib error gives undefined. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return refusedAs(undefined)(error);
  }
}

/** Deletes a file if it is there and may be deleted. */
export function remove(file: Gio.File): Promise<boolean> {
  return call(
    (done) => file.delete_async(PRIORITY, null, done),
    (result) => file.delete_finish(result),
  ).catch(refusedAs(false));
}

/** Ignores a refusal: only root can change a file's owner, and portals and servers set few attributes. */
export function trySetAttributes(file: Gio.File, info: Gio.FileInfo): Promise<unknown> {
  return call(
    (done) => file.set_attributes_async(info, Gio.FileQueryInfoFlags.NONE, PRIORITY, null, done),
    (result) => file.set_attributes_finish(result),
  ).catch(refusedAs(undefined));
}

/** SpiderMonkey throws this bare string, having no room for an `Error`. */
export const isOutOfMemory = (error: unknown): boolean => error === 'out of memory';

/** The system's reason comes last, after a path that may be that of a temporary file. */
export const reasonOf = (error: unknown): string | undefined =>
  (error as GLib.Error).message?.split(': ').at(-1);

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
  if (isOutOfMemory(error)) return new ProblemError({code, fault: 'memory'});
  if (!(error instanceof GLib.Error) || isCancelled(error)) return error;
  const fault = FAULTS.find(([gioCode]) => isIoError(error, gioCode))?.[1] ?? 'other';
  return new ProblemError({code, fault, detail: reasonOf(error)});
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
