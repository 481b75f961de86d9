import type {Edits} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import type {CellReview} from './cell-review.js';
import type {Reviewer} from './reviewer.js';

/**
 * The rules' own results, for a table's last use. Each row is reviewed as it is written, so that no
 * review needs to be kept, and `onRow` is told of it.
 */
export function corrections(
  reviewers: readonly Reviewer[],
  onRow: (section: Section, row: number, cells: readonly CellReview[]) => void,
): Edits {
  let [current, rowInHand, place] = [0, -1, 0];
  let cells: readonly CellReview[] = [];
  const nextCell = (row: number): CellReview => {
    if (row !== rowInHand) {
      while (row >= reviewers[current]!.section.end) current++;
      cells = reviewers[current]!.review(row);
      onRow(reviewers[current]!.section, row, cells);
      rowInHand = row;
      place = 0;
    }
    return cells[place]!;
  };
  return {
    sections: reviewers.map(({section}) => ({
      columns: section.nameColumns.map(({index}) => index),
    })),
    isLastUse: true,
    replacement(row) {
      const {after, isChanged} = nextCell(row);
      place++;
      return isChanged ? after : undefined;
    },
  };
}
