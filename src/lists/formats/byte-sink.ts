const CHUNK_BYTES = 1 << 18;
/** Below this, a loop is quicker than making a view to copy from. */
const SHORT_BYTES = 64;

/** Gathers many small pieces into chunks of a size that is good to write. */
export class ByteSink {
  private readonly full: Uint8Array[] = [];
  private chunk: Uint8Array = new Uint8Array(0);
  private used = 0;

  /** `spare` may offer memory of the given size that is no longer needed. */
  constructor(private readonly spare?: (size: number) => Uint8Array | undefined) {}

  add(bytes: Uint8Array, start = 0, end = bytes.length): void {
    for (let at = start; at < end;) {
      if (this.used === this.chunk.length) this.nextChunk();
      const {chunk, used} = this;
      const length = Math.min(end - at, chunk.length - used);
      if (length > SHORT_BYTES) chunk.set(bytes.subarray(at, at + length), used);
      else for (let i = 0; i < length; i++) chunk[used + i] = bytes[at + i]!;
      this.used += length;
      at += length;
    }
  }

  /**
   * Adds a few letters of up to two bytes each as UTF-8, in a fraction of an encoder's time. For any
   * other text it adds nothing, and says so.
   */
  addShortText(text: string): boolean {
    if (text.length > SHORT_BYTES) return false;
    if (this.used + 2 * text.length > this.chunk.length) this.nextChunk();
    const {chunk} = this;
    let at = this.used;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x800) return false;
      if (code >= 0x80) chunk[at++] = 0xc0 | (code >> 6);
      chunk[at++] = code < 0x80 ? code : 0x80 | (code & 0x3f);
    }
    this.used = at;
    return true;
  }

  chunks(): Uint8Array[] {
    return this.used > 0 ? [...this.full, this.chunk.subarray(0, this.used)] : [...this.full];
  }

  private nextChunk(): void {
    if (this.used > 0) this.full.push(this.chunk.subarray(0, this.used));
    this.chunk = this.spare?.(CHUNK_BYTES) ?? new Uint8Array(CHUNK_BYTES);
    this.used = 0;
  }
}
