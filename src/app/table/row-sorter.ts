import GLib from 'gi://GLib?version=2.0';
import type {Draft} from '../../lists/draft/draft.js';
import {type SortBy, Sorting} from '../../lists/draft/sorting.js';
import type {Steps} from '../../lists/steps.js';
import {IdleWork, workBriefly} from './idle-work.js';

/** Keeps the order of a draft's rows up to date. A long list is sorted while the window is idle. */
export class RowSorter {
  /** The latest order that is complete, and what it is by. Both are undefined for the file's order. */
  order: Uint32Array | undefined;
  by: SortBy | undefined;
  private sorting: Sorting | undefined;
  private readonly idle = new IdleWork();

  /** `onLate` is called if an order is complete only after `update` has returned. */
  constructor(
    private readonly draft: Draft,
    private readonly onLate: () => void,
  ) {}

  update(by: SortBy | undefined): void {
    this.stop();
    if (by !== this.sorting?.by) this.sorting = by && new Sorting(this.draft, by);
    const steps = this.sort(this.sorting);
    if (workBriefly(steps)) return;
    this.idle.start(GLib.PRIORITY_DEFAULT_IDLE, () => {
      const isDone = workBriefly(steps);
      if (isDone) this.onLate();
      return isDone;
    });
  }

  stop(): void {
    this.idle.stop();
  }

  private *sort(sorting: Sorting | undefined): Steps<void> {
    this.order = sorting && (yield* sorting.rows());
    this.by = sorting?.by;
  }
}
