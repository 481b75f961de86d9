import {EMPTY, type PlainCells} from '../formats/plain-cells.js';
import type {CellReview} from './cell-review.js';
import type {Reviewer} from './reviewer.js';
import {standInFor} from './routine.js';
import {Verdicts} from './verdicts.js';

const ROWS_AHEAD = 256;
/** A cell's kind and verdict take four bits of its row's pattern. */
const MAX_COLUMNS = 13;

interface Pattern {
  readonly standIns: readonly (CellReview | undefined)[];
  readonly isRoutine: boolean;
}

/** Reviews a section's rows in their order, several times quicker, by leaving routine cells unread. */
export class Skimmer {
  private readonly verdicts: Verdicts;
  private readonly patterns = new Map<number, Pattern>();
  /** Of the rows from `first` up to `end`, unless the format cannot tell. */
  private ahead: readonly Pattern[] = [];
  private first = 0;
  private end = 0;

  constructor(private readonly reviewer: Reviewer) {
    const {start, end, nameColumns} = reviewer.section;
    this.verdicts = new Verdicts((end - start) * nameColumns.length);
  }

  /** As the reviewer's, but with stand-ins: see `routine.ts`. */
  review(row: number): readonly CellReview[] {
    if (row < this.first || row >= this.end) this.readAhead(row);
    const pattern = this.ahead[row - this.first];
    return pattern?.isRoutine
      ? (pattern.standIns as readonly CellReview[])
      : this.reviewer.review(row, pattern?.standIns);
  }

  private readAhead(first: number): void {
    const {reviewer} = this;
    const columns = reviewer.section.nameColumns.map(({index}) => index);
    const mayBeHeader = reviewer.mayBeHeader(first);
    const end = Math.min(reviewer.section.end, first + (mayBeHeader ? 1 : ROWS_AHEAD));
    const cells =
      mayBeHeader || columns.length > MAX_COLUMNS
        ? undefined
        : reviewer.rows.plainCells?.(first, end, columns);
    [this.first, this.end] = [first, end];
    this.ahead = cells ? this.patternsOf(cells.kinds, this.verdictsOn(cells)) : [];
  }

  private verdictsOn({kinds, hashes}: PlainCells): Uint8Array {
    const {reviewer, verdicts, first, end} = this;
    const width = reviewer.section.nameColumns.length;
    const keys = new Int32Array((end - first) * width);
    for (let row = first, cell = 0; row < end; row++) {
      const context = reviewer.contextOf(0, reviewer.rulesOf(row));
      for (let place = 0; place < width; place++, cell++)
        keys[cell] = Math.imul((hashes[2 * cell]! + context + place) | 0, 0x85ebca6b);
    }
    const found = new Uint8Array(keys.length);
    for (let cell = 0; cell < keys.length; cell++)
      found[cell] = verdicts.glance(keys[cell]!, hashes[2 * cell + 1]!);
    for (let cell = 0; cell < keys.length; cell++) {
      if (kinds[cell]! <= EMPTY) found[cell] = 0;
      else if ((found[cell] ||= verdicts.get(keys[cell]!, hashes[2 * cell + 1]!)) === 0) {
        found[cell] = reviewer.judgePlain(first + Math.floor(cell / width), cell % width);
        verdicts.set(keys[cell]!, hashes[2 * cell + 1]!, found[cell]!);
      }
    }
    return found;
  }

  private patternsOf(kinds: Uint8Array, verdicts: Uint8Array): Pattern[] {
    const width = this.reviewer.section.nameColumns.length;
    const patterns: Pattern[] = [];
    for (let start = 0; start < verdicts.length; start += width) {
      let key = 0;
      for (let cell = start; cell < start + width; cell++)
        key = key * 16 + kinds[cell]! * 4 + verdicts[cell]!;
      let pattern = this.patterns.get(key);
      if (!pattern) {
        const standIns: (CellReview | undefined)[] = [];
        for (let cell = start; cell < start + width; cell++)
          standIns.push(standInFor(kinds[cell]!, verdicts[cell]!));
        this.patterns.set(key, (pattern = {standIns, isRoutine: standIns.every(Boolean)}));
      }
      patterns.push(pattern);
    }
    return patterns;
  }
}
