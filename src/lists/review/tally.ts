import {CHANGED, FILLED, NEEDS_LOOK} from './review.js';

const FILTERS = {all: FILLED, changed: CHANGED, 'needs-look': NEEDS_LOOK} as const;
export type Filter = keyof typeof FILTERS;

/** Mixes a number into a 32-bit hash. */
export function hashNumber(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ (value + 1), 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export function hashText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = hashNumber(hash, text.charCodeAt(i));
  return hash;
}

/**
 * What is known of every row of a draft, in a few bytes each. A cell's number is
 * `row * width + i`, where `i` counts the name columns.
 */
export class Tally {
  /** Equal for equal changes, and 0 for none: it tells whether there is anything to save. */
  digest = 0;
  readonly counts: Record<Filter, number> = {all: 0, changed: 0, 'needs-look': 0};
  private statuses: Uint8Array;
  private hashes: Int32Array;

  constructor(
    private readonly width: number,
    rows: number,
  ) {
    this.statuses = new Uint8Array(rows * width);
    this.hashes = new Int32Array(rows);
  }

  setStatus(row: number, i: number, status: number): void {
    this.makeRoomFor(row);
    const cell = row * this.width + i;
    this.count(this.statuses[cell]!, -1);
    this.count(status, 1);
    this.statuses[cell] = status;
  }

  /** `hash` sums up how the row differs from the file; 0 if it does not. */
  setHash(row: number, hash: number): void {
    this.makeRoomFor(row);
    this.digest ^= this.hashes[row]! ^ hash;
    this.hashes[row] = hash;
  }

  /** The numbers of the cells that pass a filter, ascending. */
  cells(filter: Filter): Uint32Array {
    const {statuses} = this;
    const bit = FILTERS[filter];
    const cells = new Uint32Array(this.counts[filter]);
    for (let cell = 0, found = 0; found < cells.length; cell++)
      if (statuses[cell]! & bit) cells[found++] = cell;
    return cells;
  }

  private count(status: number, change: number): void {
    if (status & FILLED) this.counts.all += change;
    if (status & CHANGED) this.counts.changed += change;
    if (status & NEEDS_LOOK) this.counts['needs-look'] += change;
  }

  private makeRoomFor(row: number): void {
    const {statuses, hashes} = this;
    if (row < hashes.length) return;
    const rows = 2 * row + 1;
    (this.statuses = new Uint8Array(rows * this.width)).set(statuses);
    (this.hashes = new Int32Array(rows)).set(hashes);
  }
}
