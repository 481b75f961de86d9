import type {Steps} from '../../../steps.js';

const STEP_BYTES = 1 << 19;

const TABLE = Int32Array.from({length: 256}, (_none, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function update(start: number, bytes: Uint8Array): number {
  let crc = start;
  for (let i = 0; i < bytes.length; i++) crc = TABLE[(crc ^ bytes[i]!) & 0xff]! ^ (crc >>> 8);
  return crc;
}

export function* crc32(chunks: readonly Uint8Array[]): Steps<number> {
  let crc = -1;
  for (const [i, chunk] of chunks.entries()) {
    for (let at = 0; at < chunk.length; at += STEP_BYTES) {
      crc = update(crc, chunk.subarray(at, at + STEP_BYTES));
      yield (i + at / chunk.length) / chunks.length;
    }
  }
  return ~crc >>> 0;
}
