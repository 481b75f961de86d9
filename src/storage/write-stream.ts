import Gio from 'gi://Gio?version=2.0';
import {PRIORITY, call} from './gio.js';

const WRITE_BYTES = 1 << 20;

/** GJS copies what it hands to Gio, so large data goes a slice at a time. */
export function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += WRITE_BYTES) yield bytes.subarray(at, at + WRITE_BYTES);
}

function close(stream: Gio.OutputStream, cancellable: Gio.Cancellable | null): Promise<boolean> {
  return call(
    (done) => stream.close_async(PRIORITY, cancellable, done),
    (result) => stream.close_finish(result),
  );
}

/**
 * Gio's own asynchronous writes take a `GLib.Bytes`: a copy that stays until the next collection.
 * Filling one buffer and flushing it copies into the same memory each time.
 */
async function writeChunks(
  stream: Gio.OutputStream,
  chunks: readonly Uint8Array[],
  cancellable: Gio.Cancellable | null,
): Promise<void> {
  const buffer = Gio.BufferedOutputStream.new_sized(stream, WRITE_BYTES) as Gio.FilterOutputStream;
  buffer.set_close_base_stream(false);
  for (const chunk of chunks) {
    for (const slice of slices(chunk)) {
      buffer.write_all(slice, null);
      await call(
        (done) => buffer.flush_async(PRIORITY, cancellable, done),
        (result) => buffer.flush_finish(result),
      );
    }
  }
}

/** After a failure it closes the stream as cancelled, which makes Gio drop what it has. */
export async function writeAndClose(
  stream: Gio.OutputStream,
  chunks: readonly Uint8Array[],
  cancellable: Gio.Cancellable | null,
): Promise<void> {
  try {
    await writeChunks(stream, chunks, cancellable);
  } catch (error) {
    const cancelled = new Gio.Cancellable();
    cancelled.cancel();
    await close(stream, cancelled).catch(() => false);
    throw error;
  }
  await close(stream, null);
}
