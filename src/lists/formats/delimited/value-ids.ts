const FIRST_SLOTS = 1 << 8;
/** A slot holds a value's hash, where it lies in the pool, its length, and its number plus one. */
const SLOT = 4;

/** Numbers the distinct stretches of some bytes, from 0, without making strings of them. */
export class ValueIds {
  /** How many values it has numbered. */
  size = 0;
  private slots = new Int32Array(FIRST_SLOTS * SLOT);
  /** A copy of each value. It is quicker to reach than the file. */
  private pool = new Uint8Array(FIRST_SLOTS);
  private used = 0;

  constructor(private readonly bytes: Uint8Array) {}

  idOf(start: number, end: number): number {
    const {bytes, slots, pool} = this;
    const length = end - start;
    let hash = length;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
    hash ^= hash >>> 15;
    const mask = slots.length - SLOT;
    let slot = (hash << 2) & mask;
    for (; slots[slot + 3] !== 0; slot = (slot + SLOT) & mask) {
      if (slots[slot] !== hash || slots[slot + 2] !== length) continue;
      const other = slots[slot + 1]!;
      let same = 0;
      while (same < length && pool[other + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot + 3]! - 1;
    }
    slots[slot] = hash;
    slots[slot + 1] = this.keep(start, end);
    slots[slot + 2] = length;
    slots[slot + 3] = ++this.size;
    if (2 * this.size * SLOT > slots.length) this.grow();
    return this.size - 1;
  }

  private keep(start: number, end: number): number {
    const {bytes, pool, used} = this;
    if (used + end - start > pool.length)
      (this.pool = new Uint8Array(2 * (used + end - start))).set(pool);
    for (let at = start; at < end; at++) this.pool[this.used++] = bytes[at]!;
    return used;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue;
      let slot = (old[from]! << 2) & mask;
      while (slots[slot + 3] !== 0) slot = (slot + SLOT) & mask;
      for (let i = 0; i < SLOT; i++) slots[slot + i] = old[from + i]!;
    }
  }
}
