import type {NotAName} from '../layout/cells/not-a-name.js';
import type {CellReview} from '../review/cell-review.js';
import {isUnusual} from './mark-changes.js';
import {Questions} from '../questions/questions.js';
import {CHANGED, EDITED, FILLED, OPEN, Tally, UNUSUAL, hashNumber, hashText} from './tally.js';

/** Why cells were left alone, or `warning` for names with something odd in them. None needs an answer. */
export type GroupKind = NotAName | 'warning';

export function groupOf({notAName, warnings}: CellReview): GroupKind | undefined {
  return notAName ?? (warnings.length > 0 ? 'warning' : undefined);
}

/** Whether a letter of the text could be cased in another way that is just as usual. */
const hasTwoCapitals = (text: string): boolean => /[İıǄ-ǌǱ-ǳ]/.test(text);

/** What a review of all the rows found, kept true as the user changes some. */
export class Findings {
  readonly questions = new Questions();
  readonly groups = new Map<GroupKind, Set<number>>();
  readonly tally: Tally;

  constructor(rows: number) {
    this.tally = new Tally(rows);
  }

  /** `isNew` says that the row differs from the file even if its cells do not: it was added. */
  add(row: number, cells: readonly CellReview[], isEdited: boolean, isNew: boolean): void {
    let status = isEdited ? EDITED | FILLED : 0;
    let hash = isNew ? hashNumber(0, row) : 0;
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place]!;
      const {before, after, doubts} = cell;
      if (after !== before || before.trim() !== '') status |= FILLED;
      const isNotable = !cell.isSettled && isUnusual(before, after);
      if (after !== before || isNew) {
        status |= CHANGED;
        // An open cell may be saved as it was, so answering it is a change too.
        hash = hashNumber(hashNumber(hashNumber(hash, row), place), doubts.length);
        // Plain first capitals follow from the old text, and a routine cell does not give its own.
        if (isNotable || isNew || hasTwoCapitals(after))
          hash = hashText(hashNumber(hash, after.length), after);
      }
      if (cell.isSettled) continue;
      if (isNotable) status |= UNUSUAL;
      if (doubts.length > 0) status |= OPEN;
      const kind = groupOf(cell);
      if (kind) this.groups.set(kind, (this.groups.get(kind) ?? new Set<number>()).add(row));
    }
    if (status & OPEN) this.questions.add(row, cells);
    this.tally.set(row, status, hash);
  }

  /** For a row as the file has it, once in a review. */
  addUntouched(row: number, cells: readonly CellReview[]): void {
    this.add(row, cells, false, false);
    this.questions.witness(cells);
  }

  /** `isGone` says that the file's own row is removed. */
  remove(row: number, cells: readonly CellReview[], isGone: boolean): void {
    this.questions.remove(row, cells);
    for (const rows of this.groups.values()) rows.delete(row);
    this.tally.set(row, 0, isGone ? hashNumber(0, row) : 0);
  }
}
