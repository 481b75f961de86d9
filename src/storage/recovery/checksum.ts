import GLib from 'gi://GLib?version=2.0';
import type {Steps} from '../../lists/steps.js';

const STEP_BYTES = 1 << 20;

/** Tells whether a file still has the same bytes. Its date would not: a backup or a sync may change that. */
export function* checksumOf(chunks: readonly Uint8Array[]): Steps<string> {
  const checksum = new GLib.Checksum(GLib.ChecksumType.MD5);
  for (const [i, chunk] of chunks.entries())
    for (let at = 0; at < chunk.length; at += STEP_BYTES) {
      checksum.update(chunk.subarray(at, at + STEP_BYTES));
      yield (i + at / chunk.length) / chunks.length;
    }
  return checksum.get_string()!;
}
