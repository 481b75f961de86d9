import type {Draft} from '../../../lists/draft/draft.js';
import {type PersonView, viewOf} from '../../../lists/draft/person-view.js';
import type {LazyRow} from '../../widgets/lazy-row.js';
import type {OrderedList} from './ordered-list.js';
import type {TableShape} from './table-shape.js';

const SAMPLE_ROWS = 30;

/** What the cells of a table's view need to know. */
export class CellSource {
  /** The first rows, which give the columns their widths. */
  readonly sample: readonly number[];
  private last: {row: number; view: PersonView} | undefined;

  /** `isCurrent` says whether the keys apply to a name cell. */
  constructor(
    readonly draft: Draft,
    readonly shape: TableShape,
    private readonly list: OrderedList,
    readonly isCurrent: (row: number, place: number) => boolean,
  ) {
    const {start, end} = shape.section;
    this.sample = Array.from({length: Math.min(SAMPLE_ROWS, end - start)}, (_none, i) => start + i);
  }

  rowOf(widget: LazyRow): number {
    return this.list.rowOf(widget);
  }

  /** The cells of a row are filled one after the other, so the last row's view is kept. */
  viewOf(row: number): PersonView {
    if (this.last?.row !== row) this.last = {row, view: viewOf(this.draft, row)};
    return this.last.view;
  }

  /** Call this when the draft has changed. */
  forget(): void {
    this.last = undefined;
  }
}
