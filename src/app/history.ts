import {TaskQueue} from '../task-queue.js';

/** Something that the user did, to the list or to their spellings. */
export interface Step {
  /** Does it again, or takes it back. */
  apply(forward: boolean): Promise<void>;
  /** For a toast that offers to undo it. */
  readonly news?: string;
}

/** The user's steps. They are taken one at a time and in order, however quickly the keys come. */
export class History {
  private done: Step[] = [];
  private undone: Step[] = [];
  private readonly queue = new TaskQueue();

  /** `onChange` is given the step that has just been taken for the first time, if one has. */
  constructor(private readonly onChange: (taken?: Step) => void) {}

  can(way: 'undo' | 'redo'): boolean {
    return (way === 'undo' ? this.done : this.undone).length > 0;
  }

  /** `work` takes the step, and resolves to undefined if there was nothing to do. */
  take(work: () => Promise<Step | undefined>): Promise<void> {
    return this.queue.add(async () => {
      const step = await work();
      if (!step) return;
      [this.done, this.undone] = [[...this.done, step], []];
      this.onChange(step);
    });
  }

  travel(way: 'undo' | 'redo'): Promise<void> {
    return this.queue.add(async () => {
      const [from, to] = way === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
      const step = from.at(-1);
      if (!step) return;
      await step.apply(way === 'redo');
      to.push(from.pop()!);
      this.onChange();
    });
  }

  clear(): void {
    [this.done, this.undone] = [[], []];
    this.onChange();
  }

  /** Resolves when the steps asked for so far are taken. */
  async settle(): Promise<void> {
    await this.queue.idle();
  }
}
