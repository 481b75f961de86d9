import {type CellReview, concernsCell} from '../../../lists/review/cell-review.js';
import {markChanges} from '../../../lists/draft/mark-changes.js';
import {excerpt, printable} from '../../../messages/printable.js';
import {WARNING_SIGN, escaped} from '../../widgets/widgets.js';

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

/** The new text of some name cells. Unusual capitals, guesses and warnings are marked. */
export function markupOf(cells: readonly CellReview[]): string {
  const text = cells.map(lettersOf).join(' ');
  if (cells.some(isOpen)) return `${text} <b>?</b>`;
  return cells.some(isHighlighted) ? `${text} ${WARNING_SIGN}` : text;
}

/** What some name cells held, struck out; nothing if they still hold it. */
export function oldMarkupOf(cells: readonly CellReview[]): string {
  if (cells.every(({before, after}) => before === after)) return '';
  return `<s>${escaped(excerpt(cells.map(({before}) => before).join(' ')))}</s>`;
}

export const isHighlighted = (cell: CellReview): boolean =>
  isOpen(cell) || cell.warnings.length > 0;
