import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import System from 'system';
import type {Compression} from '../lists/formats/read-options.js';
import type {Steps} from '../lists/steps.js';

const STEP_BYTES = 1 << 18;
/** Twice as quick as zlib's default on a sheet, for a few per cent of size. */
const LEVEL = 4;
const BYTES_BETWEEN_COLLECTIONS = 32 << 20;
/** What zlib holds for one stream, however short, until it is collected. */
const [INFLATE_STATE_BYTES, DEFLATE_STATE_BYTES] = [1 << 16, 1 << 18];

let uncollected = 0;

/** GJS does not count Gio's buffers as memory, and would let them pile up. */
function discard(byteCount: number): void {
  uncollected += byteCount;
  if (uncollected < BYTES_BETWEEN_COLLECTIONS) return;
  uncollected = 0;
  System.gc();
}

/** Undefined if the data is damaged or cut short. */
function nextChunk(stream: Gio.InputStream): Uint8Array | undefined {
  try {
    return stream.read_bytes(STEP_BYTES, null).toArray();
  } catch (error) {
    if (error instanceof GLib.Error) return undefined;
    throw error;
  }
}

function* inflate(packed: Uint8Array, size: number): Steps<Uint8Array | undefined> {
  const source = new Gio.MemoryInputStream();
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    source.add_bytes(new GLib.Bytes(packed.subarray(at, at + STEP_BYTES)));
    yield 0;
  }
  const converter = Gio.ZlibDecompressor.new(Gio.ZlibCompressorFormat.RAW);
  const stream = Gio.ConverterInputStream.new(source, converter);
  discard(INFLATE_STATE_BYTES);
  const bytes = new Uint8Array(size);
  for (let length = 0; ;) {
    const chunk = nextChunk(stream);
    if (!chunk || length + chunk.length > size) return undefined;
    if (chunk.length === 0) return length === size ? bytes : undefined;
    bytes.set(chunk, length);
    length += chunk.length;
    discard(chunk.length);
    yield length / size;
  }
}

function* deflate(chunks: readonly Uint8Array[]): Steps<Uint8Array> {
  const target = Gio.MemoryOutputStream.new_resizable();
  const converter = Gio.ZlibCompressor.new(Gio.ZlibCompressorFormat.RAW, LEVEL);
  const stream = Gio.ConverterOutputStream.new(target, converter);
  for (const [i, chunk] of chunks.entries()) {
    stream.write_all(chunk, null);
    yield i / chunks.length;
  }
  stream.close(null);
  discard(DEFLATE_STATE_BYTES);
  return target.steal_as_bytes().toArray();
}

export const compression: Compression = {inflate, deflate};
