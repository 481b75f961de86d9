/** Runs asynchronous tasks one at a time, in the order in which they were added. */
export class TaskQueue {
  private last: Promise<unknown> = Promise.resolve();

  /** The task's own outcome. One that fails does not stop those after it. */
  add<T>(task: () => T | Promise<T>): Promise<T> {
    const outcome = this.last.then(task);
    this.last = outcome.catch(() => undefined);
    return outcome;
  }

  /** Resolves when the tasks added so far have ended, whether they failed or not. */
  async idle(): Promise<void> {
    await this.last;
  }
}
