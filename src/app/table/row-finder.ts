import GLib from 'gi://GLib?version=2.0';
import type {Draft} from '../../lists/draft/draft.js';
import {Search} from '../../lists/draft/search.js';
import type {Filter} from '../../lists/draft/tally.js';
import {IdleWork, workBriefly} from './idle-work.js';

/** The search pauses this long for the first results to be drawn. */
const PAUSE_MS = 30;
const SCREENFUL = 50;

/** Finds the rows that pass a filter and a search, a slice at a time, and shows what it has so far. */
export class RowFinder {
  private readonly search: Search;
  private readonly idle = new IdleWork();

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
      const isDone = workBriefly(steps, () => shown <= 0 && found.length >= SCREENFUL);
      if (isDone || shown <= 0) show(Uint32Array.from(found), isDone);
      shown = found.length;
      return isDone;
    };
    this.stop();
    if (!slice()) this.idle.startAfter(shown > 0 ? PAUSE_MS : 0, slice);
  }

  /** Makes the first search quick, while there is nothing else to do. */
  prepare(): void {
    const steps = this.search.prepare();
    this.idle.start(GLib.PRIORITY_LOW, () => workBriefly(steps));
  }

  stop(): void {
    this.idle.stop();
  }
}
