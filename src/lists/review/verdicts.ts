/** Eight bytes each: enough for the names of a country, and small enough to be quick. */
const MAX_SLOTS = 1 << 18;
const PROBES = 4;
const VERDICT_BITS = 3;

/**
 * Remembers a number from 1 to 3 for a text, by two hashes of it, and may forget it again. With 62 bits
 * to match, no file that we read has texts enough to bring two together.
 */
export class Verdicts {
  /** The two hashes of each, with the verdict in the last bits of the second. */
  private readonly slots: Int32Array;

  constructor(texts: number) {
    this.slots = new Int32Array(2 * Math.min(MAX_SLOTS, 4 << Math.log2(texts + 1)));
  }

  /**
   * As `get`, but it looks in one slot only. It has no branch, so in a loop its reads from far apart in
   * memory need not wait for each other.
   */
  glance(hash: number, check: number): number {
    const slot = this.slotAt(hash);
    const stored = this.slots[slot + 1]!;
    const difference = (this.slots[slot]! ^ hash) | ((stored ^ check) & ~VERDICT_BITS);
    return stored & VERDICT_BITS & ~((difference | (~difference + 1)) >> 31);
  }

  /** 0 if there is none. */
  get(hash: number, check: number): number {
    const slot = this.slotOf(hash, check);
    return this.holds(slot, hash, check) ? this.slots[slot + 1]! & VERDICT_BITS : 0;
  }

  set(hash: number, check: number, verdict: number): void {
    const slot = this.slotOf(hash, check);
    this.slots[slot] = hash;
    this.slots[slot + 1] = (check & ~VERDICT_BITS) | verdict;
  }

  /** If a text is not among a few slots, and none of them is free, it takes the last. */
  private slotOf(hash: number, check: number): number {
    let slot = 0;
    for (let probe = 0; probe < PROBES; probe++) {
      slot = this.slotAt(hash, probe);
      if (this.slots[slot + 1] === 0 || this.holds(slot, hash, check)) break;
    }
    return slot;
  }

  private slotAt(hash: number, probe = 0): number {
    return (((hash ^ (hash >>> 15)) + probe) << 1) & (this.slots.length - 1);
  }

  private holds(slot: number, hash: number, check: number): boolean {
    return this.slots[slot] === hash && ((this.slots[slot + 1]! ^ check) & ~VERDICT_BITS) === 0;
  }
}
