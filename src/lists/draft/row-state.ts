import type {Section} from '../layout/section.js';
import {withAnswers} from '../questions/spelling.js';
import type {CellReview} from '../review/cell-review.js';
import type {NewColumn} from '../split/new-columns.js';

/** What the user has made of a row. */
export interface RowState {
  /**
   * By column index, in place of the rules' results: texts that the user typed, and cells that they
   * answered a question about. The latter keep their doubts, so that the answer can be changed.
   */
  readonly cells: ReadonlyMap<number, CellReview>;
  /** By the key of the question. */
  readonly answers: ReadonlyMap<string, string>;
  readonly isRemoved: boolean;
}

export const UNTOUCHED: RowState = {cells: new Map(), answers: new Map(), isRemoved: false};

/**
 * A state that has as its own those of a row's `cells` that were `edited`, or that its answers settle.
 * So neither changes when the rules do.
 */
export function withOwnCells(
  state: RowState,
  {nameColumns}: Section,
  cells: readonly CellReview[],
  edited = cells,
): RowState {
  const own = new Map(state.cells);
  withAnswers(edited, state.answers).forEach((cell, place) => {
    if (cell !== cells[place]) own.set(nameColumns[place]!.index, edited[place]!);
  });
  return {...state, cells: own};
}

export type RowChanges = Map<number, readonly [RowState | undefined, RowState]>;

/** One step of the user's, as the values before and after it. See `changes.ts`. */
export interface Change {
  readonly rows: ReadonlyMap<number, readonly [RowState | undefined, RowState | undefined]>;
  readonly newColumns?: readonly [readonly NewColumn[], readonly NewColumn[]];
}
