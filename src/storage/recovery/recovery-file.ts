import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {ProblemError} from '../../lists/problem.js';
import {finish} from '../../lists/steps.js';
import {attempt, remove} from '../gio.js';
import {PrivateFile, makePrivateFolder} from '../private-file.js';
import {saveFile} from '../save-file.js';
import {checksumOf} from './checksum.js';
import {isRunning, ownProcessId} from './process-id.js';
import {UNSAVED_WORK, type UnsavedWork, needsCopy} from './unsaved-work.js';

/** Unlike a file's own name, this is always UTF-8. */
const DISPLAY_NAME = 'standard::display-name';
const FILE_NAME = /^(?<owner>[^._]+)_[^.]+\.jsonl$/;

/** The paths that a window of this process writes to, or is offering to the user. */
const claimed = new Set<string>();

function namesIn(folder: string): string[] {
  const names: string[] = [];
  attempt(() => {
    const entries = Gio.File.new_for_path(folder).enumerate_children(DISPLAY_NAME, 0, null);
    for (let info; (info = entries.next_file(null));) names.push(info.get_display_name()!);
    entries.close(null);
  });
  return names;
}

/**
 * One window's unsaved work on the disk. Each list gets a file of its own, named after the process, so
 * no window ever writes to another's. The methods fail with a `ProblemError`.
 */
export class RecoveryFile {
  private readonly file: PrivateFile<UnsavedWork>;
  /** The bytes that the table was read from, where no other file has them. */
  private readonly copy: Gio.File;
  private hasCopy = false;

  private constructor(readonly path: string) {
    this.file = new PrivateFile(path, UNSAVED_WORK);
    this.copy = Gio.File.new_for_path(path.replace(/jsonl$/, 'source'));
    claimed.add(path);
  }

  /** Nothing is on the disk until `write`. */
  static create(folder: string): RecoveryFile {
    return new RecoveryFile(`${folder}/${ownProcessId()}_${GLib.uuid_string_random()}.jsonl`);
  }

  /** Those that no window looks after any more. They are the caller's until it releases them. */
  static claimAbandoned(folder: string): RecoveryFile[] {
    const own = ownProcessId();
    return namesIn(folder).flatMap((name) => {
      const owner = FILE_NAME.exec(name)?.groups?.owner;
      const path = `${folder}/${name}`;
      const isAbandoned = owner && !claimed.has(path) && (owner === own || !isRunning(owner));
      return isAbandoned ? [new RecoveryFile(path)] : [];
    });
  }

  read(): UnsavedWork | undefined {
    return this.file.read();
  }

  readCopy({source}: UnsavedWork): Uint8Array {
    const bytes = attempt(() => this.copy.load_contents(null)[1]);
    if (bytes && finish(checksumOf([bytes])) === source.checksum) return bytes;
    throw new ProblemError({code: 'private-file', path: this.copy.get_path()!, cause: 'damaged'});
  }

  /** `source` is what the table was read from, and the same at every call. */
  async write(work: UnsavedWork, source: Uint8Array): Promise<void> {
    if (needsCopy(work) && !this.hasCopy) {
      makePrivateFolder(GLib.path_get_dirname(this.path));
      await saveFile(this.copy, [source], {isPrivate: true});
      this.hasCopy = true;
    }
    await this.file.update(() => work);
  }

  /** Deletes it, even if it is damaged. */
  async discard(): Promise<void> {
    await remove(Gio.File.new_for_path(this.path));
    await remove(this.copy);
    this.release();
  }

  /** Leaves it on the disk, to be offered to the user. */
  release(): void {
    claimed.delete(this.path);
  }
}
