// What a cell says without its row. It is the same for every cell with that text, so a table finds it
// once for each distinct value.
import type {NameRules} from '../../names/rules.js';
import {notAPerson} from '../layout/cells/not-a-person.js';
import {type CellReview, cellReview, ordinaryReview} from './cell-review.js';
import {mayBeHandle} from './evidence.js';
import {ordinaryCell} from './one-name.js';
import type {NameColumn} from './pieces.js';

/** The review is final if it `isOrdinary` and the row's other cells are too. Otherwise `judgeRow` decides. */
export function judgeAlone(
  text: string,
  column: NameColumn,
  rules: NameRules,
  rowHasOtherNames: boolean,
): CellReview {
  if (text.trim() === '') return ordinaryReview(text, text);
  if (text === column.header) return cellReview(text, text);
  const notAName = notAPerson(text, column, column.habit === 'capitals');
  if (notAName) return cellReview(text, text, {notAName});
  const name =
    rowHasOtherNames && mayBeHandle(text, column) ? undefined : ordinaryCell(text, column, rules);
  return name === undefined ? cellReview(text, text) : ordinaryReview(text, name);
}
