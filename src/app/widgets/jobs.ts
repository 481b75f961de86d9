import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type {Steps} from '../../lists/steps.js';
import {TaskQueue} from '../../task-queue.js';
import {finishCollecting} from '../../collector.js';

const SLICE_MICROSECONDS = 25_000;

export interface Progress {
  readonly title: string;
  readonly fraction: number;
  /** Absent if the work must not be left half done. */
  readonly cancellable?: Gio.Cancellable;
}

const idle = (): Promise<void> =>
  new Promise((resolve) =>
    GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
      resolve();
      return GLib.SOURCE_REMOVE;
    }),
  );

export class Job {
  constructor(
    readonly cancellable: Gio.Cancellable | undefined,
    readonly report: (fraction: number) => void,
  ) {}

  /** Works through `steps`, as the part `from` to `to` of the job, in slices between which the window responds. */
  async steps<T>(steps: Steps<T>, from = 0, to = 1): Promise<T> {
    for (let slices = 1; ; slices++) {
      this.cancellable?.set_error_if_cancelled();
      const deadline = GLib.get_monotonic_time() + SLICE_MICROSECONDS;
      let step = steps.next();
      while (!step.done && GLib.get_monotonic_time() < deadline) step = steps.next();
      if (step.done && slices === 1) return step.value;
      finishCollecting();
      this.report(step.done ? to : from + (to - from) * step.value);
      await idle();
      if (step.done) return step.value;
    }
  }
}

/** Runs work one piece at a time and in order, so that no edit meets a half-reviewed list. */
export class Jobs {
  private readonly queue = new TaskQueue();
  private readonly cancellables = new Set<Gio.Cancellable>();

  constructor(private readonly onProgress: (progress: Progress | null) => void) {}

  run<T>(title: string, work: (job: Job) => Promise<T>, cancellable?: Gio.Cancellable): Promise<T> {
    const report = (fraction: number): void => this.onProgress({title, fraction, cancellable});
    return this.queue.add(async () => {
      report(0);
      try {
        return await work(new Job(cancellable, report));
      } finally {
        this.onProgress(null);
      }
    });
  }

  /** For work that only reads, which closing the window need not wait for. */
  async runReading<T>(title: string, work: (job: Job) => Promise<T>): Promise<T> {
    const cancellable = new Gio.Cancellable();
    this.cancellables.add(cancellable);
    try {
      return await this.run(title, work, cancellable);
    } finally {
      this.cancellables.delete(cancellable);
    }
  }

  /** Cancels the work that only reads. False if there is none. */
  cancelReading(): boolean {
    for (const cancellable of this.cancellables) cancellable.cancel();
    return this.cancellables.size > 0;
  }

  /** Cancels the work that only reads, and waits for the rest. */
  async finish(): Promise<void> {
    this.cancelReading();
    await this.queue.idle();
  }
}
