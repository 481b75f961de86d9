import Gio from 'gi://Gio?version=2.0';
import type {FileFault} from '../lists/file-problem.js';
import {ProblemError} from '../lists/problem.js';
import {KEPT_ATTRIBUTES, copyAttributes} from './replacing/attributes.js';
import {finishCollecting} from '../collector.js';
import {PRIORITY, STAMP_ATTRIBUTES, asProblem, call, queryInfo, remove, stampOf} from './gio.js';
import {hiddenIn, isStranded, putInPlace} from './replacing/put-in-place.js';
import {realFile} from './real-path.js';
import {isSandboxOnly} from './sandbox.js';
import {writeAndClose} from './write-stream.js';

export interface SaveOptions {
  readonly cancellable?: Gio.Cancellable;
  /** From `loadFile` or the last save: if the file has changed since, the fault is `changed`. */
  readonly expectedStamp?: string;
  /** Where to write the temporary file, on the same disk. By default, beside the file. */
  readonly scratch?: Gio.File;
  /** Whether only the user may read the new file, whatever the old one allowed. */
  readonly isPrivate?: boolean;
}

const {NONE, PRIVATE} = Gio.FileCreateFlags;

const refusal = (fault: FileFault): ProblemError => new ProblemError({code: 'unwritable', fault});

/** A pipe or a device has no old content to lose, and must not be renamed over. */
export async function isStream(file: Gio.File, cancellable?: Gio.Cancellable): Promise<boolean> {
  const info = await queryInfo(file, 'standard::type', cancellable).catch((error: unknown) => {
    throw asProblem(error, 'unwritable');
  });
  return info?.get_file_type() === Gio.FileType.SPECIAL;
}

/** This cannot be cancelled, since the file might still be created after our clean-up. */
async function create(file: Gio.File, flags: Gio.FileCreateFlags): Promise<Gio.OutputStream> {
  const stream = await call(
    (done) => file.create_async(flags, PRIORITY, null, done),
    (result) => file.create_finish(result),
  );
  if (!file.is_native()) return stream;
  await writeAndClose(stream, [], null);
  // Gio's `replace` is its only way to fsync off the main thread. It truncates in place when it
  // cannot do better, so it is used only on our empty temporary file, never on the user's.
  return call(
    (done) => file.replace_async(null, false, flags, PRIORITY, null, done),
    (result) => file.replace_finish(result),
  );
}

async function replaceWhole(
  file: Gio.File,
  old: Gio.FileInfo | undefined,
  chunks: readonly Uint8Array[],
  {cancellable, expectedStamp, scratch, isPrivate}: SaveOptions,
): Promise<string> {
  const temporary = hiddenIn(scratch ?? file.get_parent()!);
  // A file that has gone since it was read may have been a private one.
  const flags = isPrivate || old || expectedStamp ? PRIVATE : NONE;
  try {
    await writeAndClose(await create(temporary, flags), chunks, cancellable ?? null);
    if (old && !isPrivate) await copyAttributes(old, file, temporary);
    const stamp = stampOf(await queryInfo(temporary, STAMP_ATTRIBUTES, cancellable));
    if (expectedStamp !== undefined) {
      const current = await queryInfo(file, STAMP_ATTRIBUTES, cancellable);
      if (current && stampOf(current) !== expectedStamp) throw refusal('changed');
    }
    await putInPlace(temporary, file);
    return stamp;
  } catch (error) {
    if (!isStranded(error)) await remove(temporary);
    throw error;
  }
}

function refuseToReplace(old: Gio.FileInfo): void {
  if (old.get_file_type() === Gio.FileType.DIRECTORY) throw refusal('folder');
  // Links have been followed, so one that remains is part of a loop.
  if (old.get_file_type() === Gio.FileType.SYMBOLIC_LINK) throw refusal('missing');
  // A rename would replace a read-only file, but its owner meant to protect it.
  if (old.has_attribute('access::can-write') && !old.get_attribute_boolean('access::can-write'))
    throw refusal('read-only');
}

/**
 * Gives the file its new content whole or not at all, and resolves to its new stamp. Rejects with a
 * `ProblemError`, or with an error for which `isCancelled` holds.
 */
export async function saveFile(
  file: Gio.File,
  chunks: readonly Uint8Array[],
  options: SaveOptions = {},
): Promise<string> {
  const cancellable = options.cancellable ?? null;
  finishCollecting();
  try {
    if (await isStream(file, options.cancellable)) {
      const stream = await call(
        (done) => file.append_to_async(NONE, PRIORITY, cancellable, done),
        (result) => file.append_to_finish(result),
      );
      await writeAndClose(stream, chunks, cancellable);
      return '';
    }
    const target = realFile(file);
    if (isSandboxOnly(target)) throw refusal('sandbox');
    const attributes = `standard::type,access::can-write,${KEPT_ATTRIBUTES}`;
    const old = await queryInfo(target, attributes, cancellable);
    if (old) refuseToReplace(old);
    return await replaceWhole(target, old, chunks, options);
  } catch (error) {
    throw asProblem(error, 'unwritable');
  }
}
