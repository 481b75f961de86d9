import {hashNumber, hashText} from '../hash.js';
import type {NotAName} from '../layout/cells/not-a-name.js';
import type {Column} from '../layout/section.js';
import type {Asked} from '../questions/question.js';
import {Questions} from '../questions/questions.js';
import type {CellReview} from '../review/cell-review.js';
import type {NewColumn} from '../split/new-columns.js';
import {isUnusual} from './mark-changes.js';
import type {RowFacts} from './row-facts.js';
import {CHANGED, EDITED, FILLED, Tally, UNUSUAL_CAPITALS} from './tally.js';

/** Why cells were left alone, or `warning` for names with something odd in them. None needs an answer. */
export type GroupKind = NotAName | 'warning';

export function groupOf({notAName, warnings}: CellReview): GroupKind | undefined {
  return notAName ?? (warnings.length > 0 ? 'warning' : undefined);
}

/** For each name column of a section: how many of its cells have or had a text, and how many change. */
export interface CellCounts {
  readonly filled: Int32Array;
  readonly changed: Int32Array;
}

/** What a review of all the rows found, kept true as the user changes some. */
export class Findings {
  readonly questions: Questions;
  readonly groups = new Map<GroupKind, Set<number>>();
  readonly tally: Tally;
  private readonly counts = new Map<readonly Column[], CellCounts>();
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
      const {before, after, isChanged, doubts} = cell;
      if (before.trim() !== '') status |= FILLED;
      if (isChanged || isAdded) {
        status |= CHANGED | FILLED;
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
    this.countCells(facts, 1);
    this.tally.set(row, status, hash);
  }

  /** Takes back `add`, before the row is added again with other facts. */
  remove(row: number, facts: RowFacts): void {
    for (const question of facts.questions) this.questions.withdraw(row, question);
    for (const rows of this.groups.values()) rows.delete(row);
    this.countCells(facts, -1);
  }

  /** `columns` are the name columns of one of the draft's sections. */
  cellCounts(columns: readonly Column[]): CellCounts {
    let counts = this.counts.get(columns);
    if (!counts) {
      counts = {filled: new Int32Array(columns.length), changed: new Int32Array(columns.length)};
      this.counts.set(columns, counts);
    }
    return counts;
  }

  private countCells({columns, cells}: RowFacts, by: 1 | -1): void {
    const {filled, changed} = this.cellCounts(columns);
    for (let place = 0; place < cells.length; place++) {
      const {before, isChanged} = cells[place]!;
      if (isChanged || before !== '') filled[place]! += by;
      if (isChanged) changed[place]! += by;
    }
  }
}
