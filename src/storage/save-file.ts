import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type {FileFault} from '../lists/file-problem.js';
import {ProblemError} from '../lists/problem.js';
import {finishCollecting} from './collector.js';
import {PRIORITY, STAMP_ATTRIBUTES, asProblem, attempt, call, queryInfo, stampOf} from './gio.js';
import {realFile} from './real-path.js';
import {writeAndClose} from './write-stream.js';

export interface SaveOptions {
  readonly cancellable?: Gio.Cancellable;
  /** From `loadFile` or the last save: if the file has changed since, the fault is `changed`. */
  readonly expectedStamp?: string;
  /** Where to write the temporary file, on the same disk. By default, beside the file. */
  readonly scratch?: Gio.File;
}

/** In this order: a change of owner clears bits of the mode, and the mode masks an access list. */
const KEPT = [
  'unix::gid',
  'unix::uid',
  'xattr::*',
  'xattr-sys::system.posix_acl_access',
  'unix::mode',
];

const refusal = (fault: FileFault): ProblemError => new ProblemError({code: 'unwritable', fault});

/** As far as we may: only root gives files away, and FAT or a portal may refuse all of it. */
function copyAttributes(old: Gio.FileInfo, to: Gio.File): void {
  const flags = Gio.FileQueryInfoFlags.NONE;
  const present = old.list_attributes(null) ?? [];
  for (const name of KEPT.flatMap((kept) =>
    present.filter((p) => p.startsWith(kept.replace('*', ''))),
  )) {
    if (name.startsWith('unix::'))
      attempt(() => to.set_attribute_uint32(name, old.get_attribute_uint32(name), flags, null));
    else
      attempt(() =>
        to.set_attribute_string(name, old.get_attribute_string(name) ?? '', flags, null),
      );
  }
}

async function replaceWhole(
  file: Gio.File,
  old: Gio.FileInfo | undefined,
  chunks: readonly Uint8Array[],
  options: SaveOptions,
): Promise<string> {
  const cancellable = options.cancellable ?? null;
  const folder = options.scratch ?? file.get_parent()!;
  const temporary = folder.get_child(`.nameify-${GLib.uuid_string_random()}`);
  const flags = old ? Gio.FileCreateFlags.PRIVATE : Gio.FileCreateFlags.NONE;
  temporary.create(flags, cancellable).close(null);
  try {
    // Gio's `replace` is its only way to fsync off the main thread. It truncates in place when it
    // cannot do better, so it is let loose on our empty file only, never on the user's.
    const stream = await call(
      (done) => temporary.replace_async(null, false, flags, PRIORITY, cancellable, done),
      (result) => temporary.replace_finish(result),
    );
    await writeAndClose(stream, chunks, cancellable);
    if (old) copyAttributes(old, temporary);
    const stamp = stampOf(await queryInfo(temporary, STAMP_ATTRIBUTES, cancellable));
    if (options.expectedStamp !== undefined) {
      const current = await queryInfo(file, STAMP_ATTRIBUTES, cancellable);
      if (current && stampOf(current) !== options.expectedStamp) throw refusal('changed');
    }
    const {OVERWRITE, NO_FALLBACK_FOR_MOVE} = Gio.FileCopyFlags;
    temporary.move(file, OVERWRITE | NO_FALLBACK_FOR_MOVE, cancellable, null);
    return stamp;
  } catch (error) {
    attempt(() => temporary.delete(null));
    throw error;
  }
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
    const attributes = ['standard::type', 'access::can-write', ...KEPT].join(',');
    const type = (await queryInfo(file, 'standard::type', cancellable))?.get_file_type();
    if (type === Gio.FileType.DIRECTORY) throw refusal('folder');
    if (type === Gio.FileType.SPECIAL) {
      // A pipe or a device has no old content to lose, and must not be renamed over.
      const stream = await call(
        (done) => file.append_to_async(Gio.FileCreateFlags.NONE, PRIORITY, cancellable, done),
        (result) => file.append_to_finish(result),
      );
      await writeAndClose(stream, chunks, cancellable);
      return '';
    }
    const target = realFile(file);
    const old = await queryInfo(target, attributes, cancellable);
    // Only links that lead in a circle are left.
    if (old?.get_file_type() === Gio.FileType.SYMBOLIC_LINK) throw refusal('missing');
    // A rename needs no leave from the file itself, but its owner meant it to stay.
    if (old?.has_attribute('access::can-write') && !old.get_attribute_boolean('access::can-write'))
      throw refusal('read-only');
    return await replaceWhole(target, old, chunks, options);
  } catch (error) {
    throw asProblem(error, 'unwritable');
  }
}
