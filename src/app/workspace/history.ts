import {TaskQueue} from '../../task-queue.js';

/** Something that the user did, to the list or to their spellings. */
export interface Step {
  /** Does it again, or takes it back. */
  apply(forward: boolean): Promise<void>;
  /** For a toast that offers to undo it. */
  readonly news?: string;
  /** For a toast, where the window itself would not show that it was undone. */
  readonly undoneNews?: string;
}

export interface HistoryListener {
  taken(step: Step): void;
  /** A step was undone or redone, or all were forgotten. */
  moved(undone?: Step): void;
}

/** The user's steps. They are taken one at a time and in order, however quickly the keys come. */
export class History {
  private done: Step[] = [];
  private undone: Step[] = [];
  private readonly queue = new TaskQueue();

  constructor(private readonly listener: HistoryListener) {}

  can(way: 'undo' | 'redo'): boolean {
    return (way === 'undo' ? this.done : this.undone).length > 0;
  }

  /** `work` takes the step, and resolves to undefined if there was nothing to do. */
  take(work: () => Promise<Step | undefined>): Promise<void> {
    return this.queue.add(async () => {
      const step = await work();
      if (!step) return;
      [this.done, this.undone] = [[...this.done, step], []];
      this.listener.taken(step);
    });
  }

  undoOrRedo(way: 'undo' | 'redo'): Promise<void> {
    return this.queue.add(async () => {
      const [from, to] = way === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
      const step = from.at(-1);
      if (!step) return;
      await step.apply(way === 'redo');
      to.push(from.pop()!);
      this.listener.moved(way === 'undo' ? step : undefined);
    });
  }

  clear(): void {
    [this.done, this.undone] = [[], []];
    this.listener.moved();
  }

  isDone(step: Step): boolean {
    return this.done.includes(step);
  }

  /** Takes a step out of the history, and leaves its effect as it is. */
  forget(step: Step): Promise<void> {
    return this.queue.add(() => {
      this.done = this.done.filter((other) => other !== step);
      this.undone = this.undone.filter((other) => other !== step);
      return Promise.resolve();
    });
  }

  /** Resolves when the steps asked for so far are taken. */
  async settle(): Promise<void> {
    await this.queue.idle();
  }
}
