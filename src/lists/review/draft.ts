import type {NameRules} from '../../names/rules.js';
import type {Column, Section} from '../layout/section.js';
import type {Table} from '../formats/table.js';
import {newRow} from './new-row.js';
import {CHANGED, type CellReview, FILLED, reviewCell, reviewText, statusOf} from './review.js';
import type {Steps} from '../steps.js';
import {Tally, hashNumber, hashText} from './tally.js';

/** A name cell. Rows past the list's own are those that the user added. */
export interface Place {
  readonly row: number;
  readonly column: Column;
}

/** One step of the user's. `apply(false)` takes it back. */
interface Change {
  readonly rows: readonly number[];
  apply(forward: boolean): void;
}

const STEP_CELLS = 200;

/** A list with the changes proposed for it and the user's own. Run one of its jobs at a time. */
export class Draft {
  tally = new Tally(0, 0);
  columns: readonly Column[] = [];
  readonly added: ReadonlyMap<number, string>[] = [];
  private readonly chosen = new Map<number, string>();
  private readonly removed = new Set<number>();
  private readonly done: Change[] = [];
  private readonly undone: Change[] = [];

  constructor(
    readonly list: Table,
    private rules: NameRules,
  ) {}

  get section(): Section {
    return this.list.sections[0]!;
  }

  get fileRows(): number {
    return this.section.end - this.section.start;
  }

  get rowCount(): number {
    return this.fileRows + this.added.length;
  }

  can(way: 'undo' | 'redo'): boolean {
    return (way === 'undo' ? this.done : this.undone).length > 0;
  }

  isRemoved(row: number): boolean {
    return this.removed.has(row);
  }

  /** The place of a cell that `tally` has numbered. */
  placeOf(cell: number): Place {
    const {columns} = this;
    return {row: Math.floor(cell / columns.length), column: columns[cell % columns.length]!};
  }

  cell(place: Place, rules = this.rules): CellReview {
    const {row, column} = place;
    const added = row < this.fileRows ? undefined : this.added[row - this.fileRows];
    const review = added
      ? reviewText(rules, added.get(column.index) ?? '', column.part as 'full')
      : reviewCell(rules, this.list, this.section.start + row, column);
    const chosen = this.chosen.get(this.keyOf(place));
    if (chosen === undefined) return review;
    // The user has had their look.
    const alternatives = [review.after, ...review.alternatives].filter((other) => other !== chosen);
    return {before: review.before, after: chosen, alternatives, warnings: [], needsLook: false};
  }

  /** Reviews every row anew. Nothing shows of it until it is complete. */
  *review(rules: NameRules, columns = this.columns): Steps<void> {
    const tally = new Tally(columns.length, this.rowCount);
    const rowsPerStep = Math.ceil(STEP_CELLS / Math.max(1, columns.length));
    for (let row = 0; row < this.rowCount; row++) {
      this.count(row, tally, rules, columns);
      if (row % rowsPerStep === rowsPerStep - 1) yield row / this.rowCount;
    }
    [this.tally, this.rules, this.columns] = [tally, rules, columns];
  }

  *choose(place: Place, text: string): Steps<void> {
    const key = this.keyOf(place);
    const old = this.chosen.get(key);
    const apply = (forward: boolean): void => {
      const value = forward ? text : old;
      if (value === undefined) this.chosen.delete(key);
      else this.chosen.set(key, value);
    };
    if (text !== old) yield* this.make({rows: [place.row], apply});
  }

  *setRemoved(row: number, removed: boolean): Steps<void> {
    if (this.removed.has(row) !== removed)
      yield* this.make({rows: [row], apply: (forward) => this.mark([row], forward === removed)});
  }

  /** Adds a row for each name, as one step. With `exact` the rules leave them alone. */
  *add(names: Iterable<string>, exact = false): Steps<void> {
    const rows: number[] = [];
    for (const name of names) {
      let cells = newRow(name, this.columns);
      // Where a name divides is told by its capitals.
      if (cells.size > 1 && !exact) cells = newRow(this.rules.format(name), this.columns);
      const row = this.rowCount;
      rows.push(row);
      this.added.push(cells);
      for (const column of exact ? this.columns : [])
        this.chosen.set(this.keyOf({row, column}), cells.get(column.index) ?? '');
      if (rows.length % STEP_CELLS === 0) yield 0;
    }
    yield* this.make({rows, apply: (forward) => this.mark(rows, !forward)});
  }

  /** Undoes or redoes a step, and returns the first row that it touched. */
  *travel(way: 'undo' | 'redo'): Steps<number | undefined> {
    const [from, to] = way === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const change = from.pop();
    if (!change) return undefined;
    to.push(change);
    yield* this.apply(change, way === 'redo');
    return change.rows[0];
  }

  private *make(change: Change): Steps<void> {
    this.done.push(change);
    this.undone.length = 0;
    yield* this.apply(change, true);
  }

  private *apply(change: Change, forward: boolean): Steps<void> {
    change.apply(forward);
    for (const [i, row] of change.rows.entries()) {
      this.count(row, this.tally, this.rules, this.columns);
      if (i % STEP_CELLS === STEP_CELLS - 1) yield i / change.rows.length;
    }
  }

  private mark(rows: readonly number[], removed: boolean): void {
    for (const row of rows) this.removed[removed ? 'add' : 'delete'](row);
  }

  private keyOf({row, column}: Place): number {
    return row * this.section.columns.length + column.index;
  }

  private count(row: number, tally: Tally, rules: NameRules, columns: readonly Column[]): void {
    const isAdded = row >= this.fileRows;
    const isRemoved = this.removed.has(row);
    let hash = isAdded === isRemoved ? 0 : hashNumber(0, row);
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]!;
      const cell = isRemoved ? undefined : this.cell({row, column}, rules);
      const isChanged = cell !== undefined && cell.after !== cell.before;
      tally.setStatus(row, i, (cell ? statusOf(cell) : 0) | (isChanged ? FILLED | CHANGED : 0));
      if (cell && (isChanged || isAdded))
        hash = hashText(hashNumber(hash, this.keyOf({row, column})), cell.after);
    }
    tally.setHash(row, hash);
  }
}
