import {CHANGED, FILLED, NEEDS_LOOK} from './review.js';

export const FILTERS = {all: FILLED, changed: CHANGED, 'needs-look': NEEDS_LOOK} as const;
export type Filter = keyof typeof FILTERS;

/** FNV-1a, continued from `hash`. */
export function hashText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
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

  setRow(row: number, statuses: readonly number[], hash: number): void {
    if (row >= this.hashes.length) this.grow(2 * row + 1);
    this.digest ^= (this.hashes[row] ?? 0) ^ hash;
    this.hashes[row] = hash;
    for (let i = 0, cell = row * this.width; i < this.width; i++, cell++) {
      this.count(this.statuses[cell] ?? 0, -1);
      this.count((this.statuses[cell] = statuses[i] ?? 0), 1);
    }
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

  private grow(rows: number): void {
    const {statuses, hashes} = this;
    (this.statuses = new Uint8Array(rows * this.width)).set(statuses);
    (this.hashes = new Int32Array(rows)).set(hashes);
  }
}
