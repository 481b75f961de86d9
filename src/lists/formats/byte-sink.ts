const CHUNK_BYTES = 1 << 18;

/** Gathers many small pieces into chunks of a size that is good to write. */
export class ByteSink {
  readonly #chunks: Uint8Array[] = [];
  #used = CHUNK_BYTES;

  add(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      if (this.#used === CHUNK_BYTES) {
        this.#chunks.push(new Uint8Array(CHUNK_BYTES));
        this.#used = 0;
      }
      const length = Math.min(bytes.length - at, CHUNK_BYTES - this.#used);
      const piece = length === bytes.length ? bytes : bytes.subarray(at, at + length);
      this.#chunks[this.#chunks.length - 1]!.set(piece, this.#used);
      this.#used += length;
      at += length;
    }
  }

  chunks(): Uint8Array[] {
    const last = this.#chunks.at(-1);
    return last ? [...this.#chunks.slice(0, -1), last.subarray(0, this.#used)] : [];
  }
}
