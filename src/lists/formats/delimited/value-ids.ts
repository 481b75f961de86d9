/** Beyond this many distinct values, a column seldom repeats one, and numbering them only costs memory. */
const MAX_VALUES = 1 << 18;
const FIRST_SLOTS = 1 << 8;
/** A slot holds a value's hash, where it first stood, its length, and its number plus one. */
const SLOT = 4;

/** Numbers the distinct stretches of some bytes, from 0, without making strings of them. */
export class ValueIds {
  private slots = new Int32Array(FIRST_SLOTS * SLOT);
  private count = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** -1 if there are too many to number. */
  idOf(start: number, end: number): number {
    const {bytes, slots} = this;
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
      while (same < length && bytes[other + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot + 3]! - 1;
    }
    if (this.count === MAX_VALUES) return -1;
    slots[slot] = hash;
    slots[slot + 1] = start;
    slots[slot + 2] = length;
    slots[slot + 3] = ++this.count;
    if (2 * this.count * SLOT > slots.length) this.grow();
    return this.count - 1;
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
