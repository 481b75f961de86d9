import type Gio from 'gi://Gio?version=2.0';
import System from 'system';
import {concat} from '../lists/encoding/codec.js';
import {HEAD_BYTES, refuseBinaryFormat} from '../lists/encoding/sniff.js';
import {ProblemError} from '../lists/problem.js';
import {finishCollecting} from '../collector.js';
import {readCollector} from './read-collector.js';
import {PRIORITY, STAMP_ATTRIBUTES, asProblem, attempt, call, queryInfo, stampOf} from './gio.js';
import {isSandboxOnly} from './sandbox.js';

export const MAX_FILE_BYTES = 200_000_000;
const READ_BYTES = 1 << 20;
/** The size of a pipe's buffer. Gio allocates all that a read asks for, however little arrives. */
const PIPE_BYTES = 1 << 16;
const BYTES_BETWEEN_COLLECTIONS = 8 << 20;

export interface LoadOptions {
  readonly cancellable?: Gio.Cancellable;
  readonly onProgress?: (fraction: number) => void;
}

export interface LoadedFile {
  readonly bytes: Uint8Array;
  /** For `SaveOptions.expectedStamp`. */
  readonly stamp: string;
}

const tooLarge = (): ProblemError => new ProblemError({code: 'too-large', limit: MAX_FILE_BYTES});

function read(
  stream: Gio.InputStream,
  count: number,
  cancellable?: Gio.Cancellable,
): Promise<Uint8Array> {
  return call(
    (done) => stream.read_bytes_async(count, PRIORITY, cancellable ?? null, done),
    (result) => stream.read_bytes_finish(result).toArray(),
  ).catch((error: unknown) => {
    throw asProblem(error, 'unreadable');
  });
}

/** Reads a stream to its end. `size` is what to expect, if that is known. */
export async function loadStream(
  stream: Gio.InputStream,
  {cancellable, onProgress}: LoadOptions = {},
  size = 0,
): Promise<Uint8Array> {
  const expected = new Uint8Array(size > MAX_FILE_BYTES ? 0 : size);
  if (expected.length > READ_BYTES) finishCollecting();
  const surplus: Uint8Array[] = [];
  const noteRead = readCollector(BYTES_BETWEEN_COLLECTIONS);
  let [length, filled] = [0, 0];
  for (;;) {
    const wanted = length < size ? READ_BYTES : PIPE_BYTES;
    const chunk = await read(stream, length === 0 ? HEAD_BYTES : wanted, cancellable);
    if (chunk.length === 0) break;
    // First, since "split it" is poor advice for a large file that is no list at all.
    if (length === 0) refuseBinaryFormat(chunk);
    length += chunk.length;
    if (Math.max(size, length) > MAX_FILE_BYTES) throw tooLarge();
    if (length > size) surplus.push(chunk.slice());
    else {
      expected.set(chunk, filled);
      filled = length;
    }
    noteRead(chunk.length);
    if (size > 0) onProgress?.(Math.min(1, length / size));
  }
  if (surplus.length === 0) return expected.subarray(0, filled);
  const bytes = concat([expected.subarray(0, filled), ...surplus.splice(0)]);
  if (length > READ_BYTES) System.gc();
  return bytes;
}

/** Rejects with a `ProblemError`, or with an error for which `isCancelled` holds. */
export async function loadFile(file: Gio.File, options: LoadOptions = {}): Promise<LoadedFile> {
  const cancellable = options.cancellable ?? null;
  try {
    const info = await queryInfo(file, STAMP_ATTRIBUTES, cancellable);
    if (!info && isSandboxOnly(file))
      throw new ProblemError({code: 'unreadable', fault: 'sandbox'});
    const stream = await call(
      (done) => file.read_async(PRIORITY, cancellable, done),
      (result) => file.read_finish(result),
    );
    try {
      const size = info?.get_attribute_uint64('standard::size');
      return {bytes: await loadStream(stream, options, size), stamp: stampOf(info)};
    } finally {
      attempt(() => stream.close(null));
    }
  } catch (error) {
    throw asProblem(error, 'unreadable');
  }
}
