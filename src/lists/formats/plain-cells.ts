// Most cells of a large file are plain: only words, all in capitals, all small or all with first
// capitals, and between two of them a space, a hyphen, or a dot and a space. A format that can tell so
// from the bytes spares the file most of its work. It need not know every plain cell for one.

/** What a cell is. The last two are plain. */
export const [OTHER, EMPTY, HAS_FIRST_CAPITALS, LACKS_FIRST_CAPITALS] = [0, 1, 2, 3];

/** Some columns' cells in a run of rows, row by row. */
export interface PlainCells {
  readonly kinds: Uint8Array;
  /** For each plain cell, two 32-bit hashes of its text, whatever the case. */
  readonly hashes: Int32Array;
}
