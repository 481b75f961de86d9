import type {NameRules} from '../names/rules.js';
import type {NamePart, NameWarning} from '../names/types.js';
import type {Column, List} from './list.js';
import {type NotAName, notAName} from './not-a-name.js';
import type {Steps} from './steps.js';

export interface CellReview {
  readonly before: string;
  /** What the cell should hold. */
  readonly after: string;
  /** Other plausible spellings, the most plausible first. */
  readonly alternatives: readonly string[];
  readonly warnings: readonly NameWarning[];
  /** Set when the cell is left as it is because it holds something else. */
  readonly notAName?: NotAName;
  readonly needsLook: boolean;
}

/** The bits of a cell's entry in the result of `reviewList`. A blank cell has none. */
export const FILLED = 1;
export const CHANGED = 2;
export const NEEDS_LOOK = 4;

/** Work for one step, in characters; each cell counts for a few more. */
const STEP_WORK = 8000;
const CELL_WORK = 16;

function kept(text: string, reason?: NotAName): CellReview {
  const needsLook = reason !== undefined;
  return {before: text, after: text, alternatives: [], warnings: [], notAName: reason, needsLook};
}

export function reviewText(rules: NameRules, text: string, part?: NamePart): CellReview {
  const reason = notAName(text);
  if (reason || text.trim() === '') return kept(text, reason);
  const {name, alternatives, warnings, doubtful} = rules.explain(text, part);
  const needsLook = doubtful || warnings.length > 0;
  return {before: text, after: name, alternatives, warnings, notAName: undefined, needsLook};
}

export function reviewCell(rules: NameRules, list: List, row: number, column: Column): CellReview {
  const text = list.exactCell(row, column.index);
  if (text === undefined) return kept(list.cell(row, column.index), 'undecodable');
  // Exports that were joined, or paged, repeat their header.
  return text === column.header ? kept(text) : reviewText(rules, text, column.part);
}

export function statusOf({before, after, needsLook}: CellReview): number {
  if (before.trim() === '') return 0;
  return FILLED | (after === before ? 0 : CHANGED) | (needsLook ? NEEDS_LOOK : 0);
}

/**
 * Reviews every cell of `columns` and keeps one byte for each, at `row * columns.length + i`.
 * `reviewCell` is quick enough to call again for the rows on show.
 */
export function* reviewList(
  rules: NameRules,
  list: List,
  columns: readonly Column[],
  onCell?: (review: CellReview, row: number, column: Column) => void,
): Steps<Uint8Array> {
  const statuses = new Uint8Array(list.rowCount * columns.length);
  for (let row = 0, at = 0, work = 0; row < list.rowCount; row++) {
    for (const column of columns) {
      const review = reviewCell(rules, list, row, column);
      statuses[at++] = statusOf(review);
      onCell?.(review, row, column);
      work += CELL_WORK + review.before.length;
    }
    if (work >= STEP_WORK) {
      work = 0;
      yield row / list.rowCount;
    }
  }
  return statuses;
}
