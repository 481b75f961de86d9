import type {Place} from '../sheets/address.js';
import type {Change} from '../sheets/workbook.js';

/** A cell that gets new text from the user or the review. */
export interface EditedCell extends Change, Place {
  /** Its text as it was read; '' for an empty cell. */
  readonly before: string;
}
