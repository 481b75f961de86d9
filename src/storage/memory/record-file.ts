import {type Problem, ProblemError} from '../../lists/problem.js';
import {PrivateFile} from '../private-file.js';
import {Records, type TextRecord} from './records.js';

/** A change that is in force at once, and on the disk a moment later. */
export interface Revertible {
  /** Puts back what the change replaced, but not over anything that came after it. */
  undo(): void;
  redo(): void;
}

/** By key, all the records that it is to have. */
export type RecordsByKey = ReadonlyMap<string, readonly TextRecord[]>;
type Edit = (records: Records) => Records;

export interface RecordFileListener {
  onChange(): void;
  onProblem(problem: Problem): void;
}

const NONE = new Records();

const contentOf = (records: readonly TextRecord[]): string =>
  JSON.stringify(records.map((record) => JSON.stringify(record)).sort());

/** Gives keys their `wanted` records; with `expected`, only those keys that now have these. */
function replacing(wanted: RecordsByKey, expected?: RecordsByKey): Edit {
  return (records) => {
    const keys = [...wanted.keys()].filter(
      (key) => !expected || contentOf(records.withKey(key)) === contentOf(expected.get(key)!),
    );
    return records.changed({
      removed: keys.flatMap((key) => records.withKey(key)),
      added: keys.flatMap((key) => wanted.get(key)!),
    });
  };
}

/** Records in a private file, read when first needed. Nothing throws: the listener hears of problems. */
export class RecordFile {
  /** Why the file could not be read when it was last needed. */
  problem: Problem | undefined;
  private readonly file: PrivateFile<Records>;
  /** The edits that wait to be written. */
  private readonly pending: Edit[] = [];
  /** The records with all edits made, until those are on the disk. */
  private edited: Records | undefined;
  private saving: Promise<void> | undefined;

  /** Each record has `width` texts. */
  constructor(
    folder: string,
    kind: string,
    width: number,
    private readonly listener: RecordFileListener,
  ) {
    this.file = new PrivateFile(`${folder}/${kind}.jsonl`, Records.format(kind, width));
  }

  /** As they are now, with what other processes have stored. None if there is a `problem`. */
  get records(): Records {
    return this.edited ?? this.read();
  }

  /** The `records`, for work that would go wrong in silence without them: a problem is reported. */
  use(): Records {
    const {records} = this;
    if (this.problem) this.listener.onProblem(this.problem);
    return records;
  }

  replace(wanted: RecordsByKey): Revertible {
    const {records} = this;
    const before = new Map([...wanted.keys()].map((key) => [key, records.withKey(key)]));
    const redo = (): void => this.edit(replacing(wanted));
    redo();
    return {undo: () => this.edit(replacing(before, wanted)), redo};
  }

  clear(): void {
    this.edit(() => NONE);
  }

  /** Resolves when all edits are on the disk, or have failed. */
  async idle(): Promise<void> {
    await this.saving;
  }

  private read(): Records {
    try {
      const records = this.file.read() ?? NONE;
      this.problem = undefined;
      return records;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.problem = error.problem;
      return NONE;
    }
  }

  private edit(edit: Edit): void {
    const records = this.use();
    if (this.problem) return;
    this.edited = edit(records);
    this.pending.push(edit);
    this.saving ??= this.save();
    this.listener.onChange();
  }

  /** Edits that come while the file is being written are saved together by the next write. */
  private async save(): Promise<void> {
    let problem: Problem | undefined;
    while (this.pending.length > 0) {
      const edits = this.pending.splice(0);
      try {
        await this.file.update((stored = NONE) => {
          const records = edits.reduce((all, edit) => edit(all), stored);
          return records.size > 0 ? records : undefined;
        });
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        problem = error.problem;
      }
    }
    this.saving = this.edited = undefined;
    if (!problem) return;
    this.listener.onProblem(problem);
    this.listener.onChange();
  }
}
