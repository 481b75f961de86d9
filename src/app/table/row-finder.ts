import GLib from 'gi://GLib?version=2.0';
import type {Draft} from '../../lists/draft/draft.js';
import {Search} from '../../lists/draft/search.js';
import type {Filter} from '../../lists/draft/tally.js';
import type {Steps} from '../../lists/steps.js';
import {finishCollecting} from '../../storage/collector.js';

const SLICE_MICROSECONDS = 15_000;
/** Time to draw the first results. */
const PAUSE_MS = 30;
const SCREENFUL = 50;

/** Finds the rows that pass a filter and a search, a slice at a time, and shows what it has so far. */
export class RowFinder {
  private readonly search: Search;
  private timer = 0;

  constructor(readonly draft: Draft) {
    this.search = new Search(draft);
  }

  /** `show` is called at once, and again with more rows until `isDone`. */
  find(filter: Filter, query: string, show: (rows: Uint32Array, isDone: boolean) => void): void {
    const rows = this.draft.findings.tally.rows(filter);
    if (query.trim() === '') {
      show(rows, true);
      return this.prepare();
    }
    const found: number[] = [];
    let shown = -1;
    const steps = this.search.find(query, rows, found);
    const slice = (): boolean => {
      const isDone = work(steps, () => shown <= 0 && found.length >= SCREENFUL);
      if (isDone || shown <= 0) show(Uint32Array.from(found), isDone);
      shown = found.length;
      return isDone;
    };
    this.stop();
    if (slice()) return;
    this.timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, shown > 0 ? PAUSE_MS : 0, () => {
      this.timer = 0;
      this.repeat(GLib.PRIORITY_DEFAULT_IDLE, slice);
      return GLib.SOURCE_REMOVE;
    });
  }

  /** Makes the first search quick, while there is nothing else to do. */
  prepare(): void {
    const steps = this.search.prepare();
    this.repeat(GLib.PRIORITY_LOW, () => work(steps));
  }

  stop(): void {
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
  }

  private repeat(priority: number, slice: () => boolean): void {
    this.stop();
    this.timer = GLib.idle_add(priority, () => {
      const isDone = slice();
      finishCollecting();
      if (isDone) this.timer = 0;
      return !isDone;
    });
  }
}

/** Works for one slice, and says whether that was all. */
function work(steps: Steps<void>, hasEnough = (): boolean => false): boolean {
  const deadline = GLib.get_monotonic_time() + SLICE_MICROSECONDS;
  while (!steps.next().done) if (hasEnough() || GLib.get_monotonic_time() > deadline) return false;
  return true;
}
