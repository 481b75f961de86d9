// What a cell says without its row. It is the same for every cell with that text, so a table finds it
// once for each distinct value.
import {settle} from '../../names/explain.js';
import {notAPerson} from '../layout/cells/not-a-person.js';
import type {Column} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';
import type {LocaleRules} from './rules-by-locale.js';

const ORDINARY = {isOrdinary: true};

/** The review is final if it `isOrdinary`. Any other waits for the rest of its row. */
export function judgeAlone(
  text: string,
  column: Column,
  {rules}: LocaleRules,
  rowHasOtherNames: boolean,
): CellReview {
  if (text.trim() === '') return cellReview(text, text, ORDINARY);
  if (text === column.header) return cellReview(text, text);
  const notAName = notAPerson(text, column);
  if (notAName) return cellReview(text, text, {notAName});
  const {part, content} = column;
  const isOdd =
    part === 'full' && (rowHasOtherNames || content === 'whole-names') && !text.includes(' ');
  const name = isOdd || part === 'particle' ? undefined : settle(text, rules.knowledge);
  return name === undefined ? cellReview(text, text) : cellReview(text, name, ORDINARY);
}
