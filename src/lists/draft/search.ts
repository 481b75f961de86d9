import {fold} from '../layout/words/words.js';
import type {Steps} from '../steps.js';
import type {Draft} from './draft.js';

const BLOCK_ROWS = 256;
const MAX_COLUMNS = 60;
const ROW_END = '\n';

const searchable = (text: string): string => fold(text).replace(/[’‘ʼ`´]/g, "'");

/** Finds rows by any of their cells, whatever the case and accents. */
export class Search {
  /** The table's own rows, a line each. Case is ignored, so the rules' changes make no difference. */
  private readonly blocks: (string | undefined)[] = [];

  constructor(private readonly draft: Draft) {}

  /** Reads the table ahead of time, so that the first search is quick. */
  *prepare(): Steps<void> {
    for (let block = 0; block * BLOCK_ROWS < this.draft.table.rowCount; block++) {
      this.blockAt(block);
      yield (block * BLOCK_ROWS) / this.draft.table.rowCount;
    }
  }

  /** Adds to `found` those of the ascending `rows` that hold every word of `query`. */
  *find(query: string, rows: Uint32Array, found: number[]): Steps<void> {
    const terms = searchable(query)
      .split(/[\s,]+/)
      .filter(Boolean);
    const hasAll = (text: string): boolean => terms.every((term) => text.includes(term));
    const {states} = this.draft;
    for (let at = 0; at < rows.length;) {
      const block = Math.floor(rows[at]! / BLOCK_ROWS);
      const text = this.blockAt(block);
      const lines = hasAll(text) ? text.split(ROW_END) : undefined;
      for (; at < rows.length && rows[at]! < (block + 1) * BLOCK_ROWS; at++) {
        const row = rows[at]!;
        const line = states.has(row) ? this.editedLine(row) : lines?.[row % BLOCK_ROWS];
        if (line !== undefined && hasAll(line)) found.push(row);
      }
      yield at / rows.length;
    }
  }

  private lineOf(row: number): string {
    const {rows} = this.draft;
    let line = '';
    for (let column = Math.min(rows.cellCount(row), MAX_COLUMNS) - 1; column >= 0; column--)
      line += `${rows.cell(row, column)}\t`;
    return line.replaceAll(ROW_END, ' ');
  }

  /** An edited row is found by both its old text and its new. */
  private editedLine(row: number): string {
    const added = this.draft.added[row - this.draft.table.rowCount]?.cells.values() ?? [];
    const own = this.draft.cells(row).map(({after}) => after);
    return searchable([this.lineOf(row), ...added, ...own].join('\t'));
  }

  private blockAt(block: number): string {
    if (this.blocks[block] === undefined) {
      const lines: string[] = [];
      const end = Math.min((block + 1) * BLOCK_ROWS, this.draft.table.rowCount);
      for (let row = block * BLOCK_ROWS; row < end; row++) lines.push(this.lineOf(row));
      this.blocks[block] = searchable(lines.join(ROW_END));
    }
    return this.blocks[block];
  }
}
