import type {Table} from '../../lists/formats/table.js';
import type {Column, Section} from '../../lists/layout/section.js';
import {type CellReview, needsLook} from '../../lists/review/cell-review.js';
import {Questions} from '../../lists/questions/questions.js';
import {excerpt, printable} from '../../messages/printable.js';
import {describeColumn, describeReview} from '../../messages/reviews.js';
import type {Progress} from '../progress.js';
import {write, writeError} from '../streams.js';

/** Lines are printed once they have this many characters, since a write takes long and gathered text takes memory. */
const MOST_GATHERED = 1 << 12;

/** What `clean` tells of each cell. Lines start with `FILE:LINE:`, which editors can jump to. */
export class CleanReport {
  readonly counts = {names: 0, changed: 0, toLookAt: 0};
  readonly questions = new Questions();
  private changes = '';
  private looks = '';

  /** `file` is printable. */
  constructor(
    private readonly file: string,
    private readonly table: Table,
    readonly isCheck: boolean,
    private readonly progress: Progress,
  ) {}

  add(section: Section, row: number, cells: readonly CellReview[]): void {
    const {counts} = this;
    let hasDoubts = false;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i]!;
      const {before, after, isChanged} = cell;
      if (isChanged) {
        counts.changed++;
        if (this.isCheck)
          this.changes += `${this.placeOf(section, row, section.nameColumns[i]!)} ${printable(before)} → ${printable(after)}\n`;
      }
      if (!cell.notAName && (isChanged || before.trim() !== '')) counts.names++;
      if (cell.isOrdinary) continue;
      hasDoubts ||= cell.doubts.length > 0;
      if (!needsLook(cell)) continue;
      counts.toLookAt++;
      this.looks += `${this.placeOf(section, row, section.nameColumns[i]!)} ${excerpt(after)}: ${describeReview(cell).join(' ')}\n`;
    }
    if (hasDoubts) this.questions.add(row, cells);
    if (this.changes.length + this.looks.length > MOST_GATHERED) this.flush();
  }

  /** Prints the lines gathered so far. */
  flush(): void {
    if (this.changes === '' && this.looks === '') return;
    this.progress.clear();
    write(this.changes);
    writeError(this.looks);
    this.changes = this.looks = '';
  }

  private placeOf({columns}: Section, row: number, column: Column): string {
    const label = columns.length > 1 ? ` ${describeColumn(column)}:` : '';
    const address = this.table.address?.(row, column.index);
    return `${this.file}:${address === undefined ? this.table.line(row) : printable(address)}:${label}`;
  }
}
