import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Column} from '../layout/section.js';
import type {Asked} from '../questions/question.js';
import {Questions} from '../questions/questions.js';
import type {CellReview} from '../review/cell-review.js';
import type {NewColumn} from '../split/new-columns.js';
import {isUnusual} from './mark-changes.js';
import type {RowFacts} from './row-facts.js';
import {CHANGED, EDITED, FILLED, Tally, UNUSUAL_CAPITALS, hashNumber, hashText} from './tally.js';

/** Why cells were left alone, or `warning` for names with something odd in them. None needs an answer. */
export type GroupKind = NotAName | 'warning';

export function groupOf({notAName, warnings}: CellReview): GroupKind | undefined {
  return notAName ?? (warnings.length > 0 ? 'warning' : undefined);
}

/** What a review of all the rows found, kept true as the user changes some. */
export class Findings {
  readonly questions: Questions;
  readonly groups = new Map<GroupKind, Set<number>>();
  readonly tally: Tally;
  /** How many cells of each name column differ from the file's. */
  readonly changedCells = new Map<Column, number>();
  private readonly newHeaders: string;

  constructor(rows: number, aboutColumns: readonly Asked[], newColumns: readonly NewColumn[]) {
    this.newHeaders = newColumns.map(({header}) => header).join();
    this.tally = new Tally(rows);
    this.questions = new Questions(aboutColumns);
  }

  add(row: number, facts: RowFacts): void {
    const {cells, isAdded} = facts;
    let status = facts.isEdited ? EDITED | FILLED : 0;
    let hash = isAdded || facts.isRemoved ? hashNumber(0, row) : 0;
    for (let place = 0; place < cells.length; place++) {
      const cell = cells[place]!;
      const {before, after, doubts} = cell;
      if (after !== before || before.trim() !== '') status |= FILLED;
      if (after !== before || isAdded) {
        status |= CHANGED;
        // A cell with an open question is saved as it was, so answering it is a change too.
        hash = hashNumber(hashNumber(hashNumber(hash, row), place), doubts.length);
        hash = hashText(hashNumber(hash, after.length), after);
      }
      if (cell.isOrdinary) continue;
      if (isUnusual(before, after)) status |= UNUSUAL_CAPITALS;
      const kind = groupOf(cell);
      if (kind) this.groups.set(kind, (this.groups.get(kind) ?? new Set<number>()).add(row));
    }
    if (facts.newCells)
      hash = hashText(hashNumber(hash, row), [this.newHeaders, ...facts.newCells].join('\n'));
    for (const question of facts.questions)
      this.questions.raise(row, question, facts.answers.get(question.key));
    this.countChanges(facts, 1);
    this.tally.set(row, status, hash);
  }

  /** Takes back `add`, before the row is added again with other facts. */
  remove(row: number, facts: RowFacts): void {
    for (const question of facts.questions) this.questions.withdraw(row, question);
    for (const rows of this.groups.values()) rows.delete(row);
    this.countChanges(facts, -1);
  }

  private countChanges({columns, cells}: RowFacts, by: 1 | -1): void {
    for (let place = 0; place < cells.length; place++) {
      const column = columns[place]!;
      if (cells[place]!.after !== cells[place]!.before)
        this.changedCells.set(column, (this.changedCells.get(column) ?? 0) + by);
    }
  }
}
