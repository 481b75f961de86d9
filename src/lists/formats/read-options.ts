import type {EncodingOptions} from '../encoding/detect.js';
import type {Steps} from '../steps.js';
import type {Answers} from './table.js';

/** Raw DEFLATE, as in a zip file. */
export interface Compression {
  /** Undefined unless the data is sound and gives exactly `size` bytes. It never makes more. */
  inflate(packed: Uint8Array, size: number): Steps<Uint8Array | undefined>;
  /** Each chunk is a step. */
  deflate(chunks: readonly Uint8Array[]): Steps<Uint8Array>;
}

/** What the readers need of the system, which `storage/platform.ts` supplies. */
export interface Platform extends Pick<EncodingOptions, 'codecs'> {
  readonly compression: Compression;
}

export interface ReadOptions extends Platform, Answers, Pick<EncodingOptions, 'language'> {}
