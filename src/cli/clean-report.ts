import type {Table} from '../lists/formats/table.js';
import type {Column, Section} from '../lists/layout/section.js';
import {type CellReview, needsLook} from '../lists/review/cell-review.js';
import {Questions} from '../lists/questions/questions.js';
import {excerpt, printable} from '../messages/printable.js';
import {describeColumn, describeReview} from '../messages/reviews.js';
import type {Progress} from './progress.js';
import {write, writeError} from './streams.js';

interface Look {
  readonly place: string;
  readonly cell: CellReview;
}

const LINES_A_WRITE = 1000;

/** What `clean` tells of each cell. Lines start with `FILE:LINE:`, which editors can jump to. */
export class CleanReport {
  readonly counts = {names: 0, changed: 0, toLookAt: 0};
  readonly questions = new Questions();
  private changes = '';
  private looks: Look[] = [];
  /** How many of `looks` can be worded now. From a choice of several on, they wait for the file's end. */
  private ready = 0;

  /** `file` is printable. */
  constructor(
    private readonly file: string,
    private readonly table: Table,
    readonly isCheck: boolean,
    private readonly progress: Progress,
  ) {}

  add(section: Section, row: number, cells: readonly CellReview[]): void {
    const {counts} = this;
    let isSettled = true;
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i]!;
      const {before, after} = cell;
      if (after !== before) {
        counts.changed++;
        if (this.isCheck)
          this.changes += `${this.placeOf(section, row, section.nameColumns[i]!)} ${printable(before)} → ${printable(after)}\n`;
      }
      if (!cell.notAName && (after !== before || before.trim() !== '')) counts.names++;
      isSettled &&= cell.isSettled;
      if (cell.isSettled || !needsLook(cell)) continue;
      counts.toLookAt++;
      const isReady =
        this.ready === this.looks.length &&
        cell.doubts.every(({spellings}) => spellings.length <= 2);
      this.looks.push({place: this.placeOf(section, row, section.nameColumns[i]!), cell});
      if (isReady) this.ready++;
    }
    if (isSettled) return;
    this.questions.add(row, cells);
    this.questions.witness(cells);
  }

  /** Prints the lines gathered so far. */
  flush(isEnd = false): void {
    const count = isEnd ? this.looks.length : this.ready;
    if (this.changes === '' && count === 0) return;
    this.progress.clear();
    write(this.changes);
    for (let at = 0; at < count; at += LINES_A_WRITE) {
      const some = this.looks.slice(at, Math.min(count, at + LINES_A_WRITE));
      writeError(
        some
          .map(
            ({place, cell}) =>
              `${place} ${excerpt(cell.after)}: ${describeReview(cell, this.questions).join(' ')}\n`,
          )
          .join(''),
      );
    }
    if (count > 0) this.looks = this.looks.slice(count);
    [this.changes, this.ready] = ['', 0];
  }

  private placeOf({columns}: Section, row: number, column: Column): string {
    const label = columns.length > 1 ? ` ${describeColumn(column)}:` : '';
    const address = this.table.address?.(row, column.index);
    return `${this.file}:${address === undefined ? this.table.line(row) : printable(address)}:${label}`;
  }
}
