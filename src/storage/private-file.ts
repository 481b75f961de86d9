import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type {PrivateFileProblem} from '../lists/file-problem.js';
import {ProblemError, problemOf} from '../lists/problem.js';
import {TaskQueue} from '../task-queue.js';
import {utf8} from './codecs.js';
import {finishCollecting} from '../collector.js';
import {PRIORITY, STAMP_ATTRIBUTES, asProblem, call, isIoError, stampOf} from './gio.js';
import {withLock} from './replacing/lock.js';
import {realFile} from './real-path.js';
import {saveFile} from './save-file.js';

/** How a value is stored, after a first line such as `{"nameify":"answers","version":1}`. */
export interface PrivateFormat<T> {
  readonly kind: string;
  /** The version that is written. `parse` must take all up to it. */
  readonly version: number;
  /** Undefined if the text is damaged. A `SyntaxError`, as from `JSON.parse`, means the same. */
  parse(text: string, version: number): T | undefined;
  write(value: T): string;
}

/** Where the user's own data is kept. */
export const userDataFolder = (): string => `${GLib.get_user_data_dir()}/nameify`;

/** Makes a folder, and any above it, that only the user may enter. */
export const makePrivateFolder = (path: string): void => void GLib.mkdir_with_parents(path, 0o700);

function parseFile<T>(
  bytes: Uint8Array,
  format: PrivateFormat<T>,
): {value: T} | 'damaged' | 'newer' {
  const text = utf8.decode(bytes) ?? '';
  const end = text.indexOf('\n') + 1;
  try {
    const header = JSON.parse(text.slice(0, end)) as {nameify?: unknown; version?: unknown} | null;
    const version = header?.nameify === format.kind ? header.version : undefined;
    if (typeof version !== 'number' || version < 1) return 'damaged';
    if (version > format.version) return 'newer';
    const value = format.parse(text.slice(end), version);
    return value === undefined ? 'damaged' : {value};
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    throw error;
  }
}

/**
 * A file of Nameify's own that holds people's names. Only the user can read it, it has a version, and
 * it is replaced whole, by one process at a time. One that is damaged or from a newer release is never
 * replaced or deleted. Every method fails with a `ProblemError`, and then has changed nothing.
 */
export class PrivateFile<T> {
  private readonly queue = new TaskQueue();
  /** What the file held when it was last read or written. */
  private cache: {stamp: string; content: {value?: T} | 'damaged' | 'newer'} | undefined;

  constructor(
    readonly path: string,
    private readonly format: PrivateFormat<T>,
  ) {}

  /** Undefined if there is no file. It is parsed again only if it has changed. */
  read(): T | undefined {
    const file = Gio.File.new_for_path(this.path);
    try {
      const stamp = stampOf(file.query_info(STAMP_ATTRIBUTES, Gio.FileQueryInfoFlags.NONE, null));
      if (stamp !== this.cache?.stamp) {
        this.cache = {stamp, content: parseFile(file.load_contents(null)[1], this.format)};
        finishCollecting();
      }
    } catch (error) {
      const cause = problemOf(asProblem(error, 'unreadable'));
      if (cause?.code !== 'unreadable') throw error;
      if (!isIoError(error, Gio.IOErrorEnum.NOT_FOUND)) throw this.failure(cause);
      this.cache = {stamp: '', content: {}};
    }
    const {content} = this.cache;
    if (typeof content === 'string') throw this.failure(content);
    return content.value;
  }

  /**
   * Stores what `change` makes of the file's latest value; undefined deletes the file. Updates take
   * effect in the order of the calls. `change` may be called again, if another program got in first.
   */
  update(change: (value: T | undefined) => T | undefined): Promise<void> {
    return this.queue
      .add(() => this.updateNow(change))
      .catch((error: unknown) => {
        const converted = asProblem(error, 'unwritable');
        const cause = problemOf(converted);
        throw cause?.code === 'unwritable' ? this.failure(cause) : converted;
      });
  }

  /** Resolves when the updates asked for so far have ended. */
  idle(): Promise<void> {
    return this.queue.idle();
  }

  private async updateNow(change: (value: T | undefined) => T | undefined): Promise<void> {
    const file = realFile(Gio.File.new_for_path(this.path));
    makePrivateFolder(file.get_parent()!.get_path()!);
    await withLock(file, async (scratch) => {
      const before = this.read();
      const expectedStamp = this.cache!.stamp;
      const value = change(before);
      if (value === before) return;
      if (value === undefined) {
        await call(
          (done) => file.delete_async(PRIORITY, null, done),
          (result) => file.delete_finish(result),
        );
        return;
      }
      const {kind, version} = this.format;
      const texts = [`${JSON.stringify({nameify: kind, version})}\n`, this.format.write(value)];
      const chunks = texts.map((text) => utf8.encode(text)!);
      const stamp = await saveFile(file, chunks, {scratch, expectedStamp, isPrivate: true});
      this.cache = {stamp, content: {value}};
    });
  }

  private failure(cause: PrivateFileProblem['cause']): ProblemError {
    return new ProblemError({code: 'private-file', path: this.path, cause});
  }
}
