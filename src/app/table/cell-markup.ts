import {type CellReview, concernsCell} from '../../lists/review/cell-review.js';
import {markChanges} from '../../lists/draft/mark-changes.js';
import {excerpt, printable} from '../../messages/printable.js';
import {WARNING_SIGN, escaped} from '../widgets/widgets.js';

const MAX_MARKED_LENGTH = 80;

const isOpen = ({doubts}: CellReview): boolean => doubts.some(concernsCell);

function lettersOf({before, after, notAName}: CellReview): string {
  if (notAName) return `<i>${escaped(excerpt(after))}</i>`;
  if (after.length > MAX_MARKED_LENGTH) return escaped(excerpt(after));
  return markChanges(before, after)
    .map((run) =>
      run.isMarked ? `<b><u>${escaped(printable(run.text))}</u></b>` : escaped(printable(run.text)),
    )
    .join('');
}

/** The new text of some name cells. Only what deserves the eye is marked: unusual letters, guesses and warnings. */
export function markupOf(cells: readonly CellReview[]): string {
  const text = cells.map(lettersOf).join(' ');
  if (cells.some(isOpen)) return `${text} <b>?</b>`;
  return cells.some(needsEye) ? `${text} ${WARNING_SIGN}` : text;
}

export const needsEye = (cell: CellReview): boolean => isOpen(cell) || cell.warnings.length > 0;
