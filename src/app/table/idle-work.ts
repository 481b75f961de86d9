import GLib from 'gi://GLib?version=2.0';
import type {Steps} from '../../lists/steps.js';
import {finishCollecting} from '../../collector.js';

const SLICE_MICROSECONDS = 15_000;

/** Works for a few milliseconds, and says whether that was all. */
export function workBriefly(steps: Steps<unknown>, hasEnough = (): boolean => false): boolean {
  const deadline = GLib.get_monotonic_time() + SLICE_MICROSECONDS;
  while (!steps.next().done) if (hasEnough() || GLib.get_monotonic_time() > deadline) return false;
  return true;
}

/** Runs one piece of work whenever the window is idle. Starting another stops the first. */
export class IdleWork {
  private timer = 0;

  /** `slice` says whether the work is done. */
  start(priority: number, slice: () => boolean): void {
    this.stop();
    const timer = GLib.idle_add(priority, () => {
      const isDone = slice();
      finishCollecting();
      if (isDone && this.timer === timer) this.timer = 0;
      return !isDone;
    });
    this.timer = timer;
  }

  startAfter(milliseconds: number, slice: () => boolean): void {
    this.stop();
    this.timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, milliseconds, () => {
      this.timer = 0;
      this.start(GLib.PRIORITY_DEFAULT_IDLE, slice);
      return GLib.SOURCE_REMOVE;
    });
  }

  stop(): void {
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
  }
}
