/** The bits of a row's status. A row that names nobody has none. */
export const FILLED = 1;
export const CHANGED = 2;
/** Changed to something other than a capital at the start of each word, as in `McBride`. */
export const UNUSUAL_CAPITALS = 4;
export const EDITED = 8;

const FILTERS = {
  all: FILLED,
  changed: CHANGED,
  unusual: UNUSUAL_CAPITALS,
  edited: EDITED,
} as const;
export type Filter = keyof typeof FILTERS;

/** A status and a hash for every row of a draft, for its filters and its counts. */
export class Tally {
  /** A hash of all the changes, or 0 for none. It tells whether there is anything new to save. */
  digest = 0;
  /** How many rows have each status. */
  private readonly counts = new Uint32Array(2 * EDITED);
  private statuses: Uint8Array;
  private hashes: Int32Array;

  constructor(rows: number) {
    this.statuses = new Uint8Array(rows);
    this.hashes = new Int32Array(rows);
  }

  /** `hash` sums up how the row differs from the file; 0 if it does not. */
  set(row: number, status: number, hash: number): void {
    if (row >= this.hashes.length) this.makeRoom(2 * row + 1);
    this.counts[this.statuses[row]!]!--;
    this.counts[status]!++;
    this.statuses[row] = status;
    this.digest ^= this.hashes[row]! ^ hash;
    this.hashes[row] = hash;
  }

  count(filter: Filter): number {
    return this.counts.reduce(
      (sum, count, status) => (status & FILTERS[filter] ? sum + count : sum),
      0,
    );
  }

  /** The rows that pass a filter, ascending. */
  rows(filter: Filter): Uint32Array {
    const {statuses} = this;
    const bit = FILTERS[filter];
    const rows = new Uint32Array(this.count(filter));
    for (let row = 0, found = 0; found < rows.length; row++)
      if (statuses[row]! & bit) rows[found++] = row;
    return rows;
  }

  private makeRoom(rows: number): void {
    const {statuses, hashes} = this;
    (this.statuses = new Uint8Array(rows)).set(statuses);
    (this.hashes = new Int32Array(rows)).set(hashes);
  }
}
