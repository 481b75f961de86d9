// A cell is routine if it is plain, and gets first capitals and nothing else in any of its three casings.
// That is judged once for each distinct text, and the other cells with that text are never read.
import {EMPTY, HAS_FIRST_CAPITALS} from '../formats/plain-cells.js';
import {type CellReview, cellReview} from './cell-review.js';

/** The verdicts on a plain cell. The last is for a routine one that `standsAlone`. */
export const [UNUSUAL, ROUTINE, ROUTINE_ALONE] = [1, 2, 3];

// Stand-ins, which are true of a routine cell in all but its text.
const standIn = (before: string, standsAlone: boolean): CellReview =>
  cellReview(before, 'A', {isSettled: true, standsAlone});
const [KEPT, KEPT_ALONE] = [standIn('A', false), standIn('A', true)];
const [RECASED, RECASED_ALONE] = [standIn('a', false), standIn('a', true)];
const BLANK = cellReview('', '', {isSettled: true, standsAlone: true});

/** What may take the place of a cell's review, if anything. */
export function standInFor(kind: number, verdict: number): CellReview | undefined {
  if (kind === EMPTY) return BLANK;
  if (verdict === ROUTINE_ALONE) return kind === HAS_FIRST_CAPITALS ? KEPT_ALONE : RECASED_ALONE;
  if (verdict === ROUTINE) return kind === HAS_FIRST_CAPITALS ? KEPT : RECASED;
  return undefined;
}

/** Whether a review is a stand-in for a cell that is to get first capitals. */
export const isRecasedUnread = (cell: CellReview): boolean =>
  cell === RECASED_ALONE || cell === RECASED;

export const isUnread = (cell: CellReview): boolean =>
  cell === KEPT_ALONE || cell === KEPT || isRecasedUnread(cell);
