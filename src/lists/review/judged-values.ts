import type {ColumnValues} from '../formats/column-values.js';
import {type CellReview, ordinaryReview} from './cell-review.js';
import type {LocaleRules} from './rules-by-locale.js';

/**
 * What each value of a column says by itself, by its id. Most values are ordinary, and for those it
 * keeps two strings: a review for each would take as much memory as the file.
 */
export class JudgedValues {
  /** Three places for each value: the rules that it was judged by, its review or its text, and any new text. */
  private readonly slots: unknown[];

  constructor(private readonly values: ColumnValues) {
    this.slots = new Array<undefined>(3 * values.size).fill(undefined);
  }

  get(id: number, locale: LocaleRules): CellReview | undefined {
    const {slots} = this;
    if (slots[3 * id] !== locale) return undefined;
    const first = slots[3 * id + 1] as CellReview | string;
    if (typeof first !== 'string') return first;
    const after = slots[3 * id + 2] as string | undefined;
    return ordinaryReview(first, after ?? first, after !== undefined);
  }

  set(id: number, locale: LocaleRules, review: CellReview): void {
    if (this.values.count(id) === 1) return;
    this.slots[3 * id] = locale;
    this.slots[3 * id + 1] = review.isOrdinary ? review.before : review;
    this.slots[3 * id + 2] = review.isChanged ? review.after : undefined;
  }
}
