import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import {UTF8, fromCharCodes} from '../lists/encoding/codec.js';
import {type Problem, ProblemError} from '../lists/problem.js';
import {TaskQueue} from '../task-queue.js';
import {parseSpellings, withSpelling, withoutSpelling} from './spellings-text.js';
import {utf8} from './codecs.js';
import {STAMP_ATTRIBUTES, asProblem, isIoError, queryInfo, stampOf} from './gio.js';
import {withLock} from './replacing/lock.js';
import {makePrivateFolder, userDataFolder} from './private-file.js';
import {realFile} from './real-path.js';
import {saveFile} from './save-file.js';

const SETTLE_MS = 50;

function decode(bytes: Uint8Array): string | undefined {
  // A letter is put in front, since versions of GJS disagree on keeping a leading byte-order mark.
  const shifted = new Uint8Array(bytes.length + 1).fill(0x61, 0, 1);
  shifted.set(bytes, 1);
  return bytes.includes(0) ? undefined : utf8.decode(shifted)?.slice(1);
}

function firstBadLine(bytes: Uint8Array): number {
  const lines = fromCharCodes(bytes).split(/\r\n|\r|\n/);
  return (
    1 +
    lines.findIndex((line) => decode(Uint8Array.from(line, (c) => c.charCodeAt(0))) === undefined)
  );
}

/** The user's spellings. Every method fails with a `ProblemError`, and then has changed nothing. */
export class SpellingsStore {
  readonly #file: Gio.File;
  readonly #queue = new TaskQueue();

  constructor(readonly path = `${userDataFolder()}/spellings.txt`) {
    this.#file = Gio.File.new_for_path(path);
  }

  /** None if there is no file yet. */
  read(): string[] {
    return parseSpellings(this.#text());
  }

  /** Replaces any other spelling of the same name. Resolves to all the spellings. */
  add(spelling: string): Promise<string[]> {
    return this.#edit((text) => withSpelling(text, spelling));
  }

  remove(spelling: string): Promise<string[]> {
    return this.#edit((text) => withoutSpelling(text, spelling));
  }

  /** Calls `onChange` after anyone changes the file, until the returned function is called. */
  watch(onChange: () => void): () => void {
    const real = realFile(this.#file);
    let timer: ReturnType<typeof setTimeout> | undefined;
    // Gio looks for a missing folder only every few seconds.
    makePrivateFolder(GLib.path_get_dirname(this.path));
    const monitors = (real.equal(this.#file) ? [real] : [real, this.#file]).map((file) => {
      const monitor = file.monitor_file(Gio.FileMonitorFlags.NONE, null);
      monitor.connect('changed', () => {
        if (timer) clearTimeout(timer);
        timer = setTimeout(onChange, SETTLE_MS);
      });
      return monitor;
    });
    return () => {
      if (timer) clearTimeout(timer);
      for (const monitor of monitors) monitor.cancel();
    };
  }

  #text(): string {
    let cause: Problem;
    try {
      const [, bytes] = this.#file.load_contents(null);
      const text = decode(bytes);
      if (text !== undefined) return text;
      cause = {code: 'undecodable', line: firstBadLine(bytes), encoding: UTF8};
    } catch (error) {
      if (isIoError(error, Gio.IOErrorEnum.NOT_FOUND)) return '';
      const converted = asProblem(error, 'unreadable');
      if (!(converted instanceof ProblemError)) throw converted;
      cause = converted.problem;
    }
    throw new ProblemError({code: 'unreadable-spellings', path: this.path, cause});
  }

  /** Edits wait for each other, so that they take effect in the order in which they were made. */
  #edit(change: (text: string) => string): Promise<string[]> {
    return this.#queue.add(() => this.#editNow(change));
  }

  async #editNow(change: (text: string) => string): Promise<string[]> {
    try {
      const file = realFile(this.#file);
      const folder = file.get_parent()!;
      if (!folder.query_exists(null)) makePrivateFolder(folder.get_path()!);
      return await withLock(file, async (scratch) => {
        const expectedStamp = stampOf(await queryInfo(file, STAMP_ATTRIBUTES));
        const before = this.#text();
        const after = change(before);
        if (after !== before) await saveFile(file, [utf8.encode(after)!], {scratch, expectedStamp});
        return parseSpellings(after);
      });
    } catch (error) {
      throw asProblem(error, 'unwritable');
    }
  }
}
