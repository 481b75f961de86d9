import type Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../../i18n.js';
import {problemOf} from '../../../lists/problem.js';
import {describeProblem} from '../../../messages/problems.js';
import {attempt} from '../../../storage/gio.js';
import {realFile} from '../../../storage/real-path.js';
import {RecoveryFile} from '../../../storage/recovery/recovery-file.js';
import type {UnsavedWork} from '../../../storage/recovery/unsaved-work.js';
import type {Dialogs} from '../../widgets/dialogs.js';
import {displayName} from '../file-names.js';
import {type FoundWork, fileOf, loadWork} from './found-work.js';

interface Abandoned {
  readonly stored: RecoveryFile;
  /** Undefined if it cannot be read. */
  readonly work?: UnsavedWork;
  readonly error?: unknown;
}

const real = (file: Gio.File): Gio.File => attempt(() => realFile(file)) ?? file;

function belongsTo(work: UnsavedWork | undefined, file: Gio.File): boolean {
  const own = work && fileOf(work);
  return own ? real(own).equal(real(file)) : false;
}

function describeWork(work: UnsavedWork): string {
  const file = fileOf(work);
  const time = new Date(work.time).toLocaleString([], {dateStyle: 'medium', timeStyle: 'short'});
  return file
    ? // Translators: {file} is the name of a file, {time} a date and a time.
      fill(_('Your changes to “{file}” were not saved. The last was made on {time}.'), {
        file: displayName(file),
        time,
      })
    : // Translators: {time} is a date and a time.
      fill(_('A new list was not saved. It was last changed on {time}.'), {time});
}

/** Offers the user the unsaved work of windows that were never closed. */
export class WorkOffers {
  constructor(
    private readonly folder: string,
    private readonly dialogs: Dialogs,
    private readonly notify: (text: string) => void,
  ) {}

  /** Whether there is any but the work on the files in `opening`, which is offered as they are opened. */
  hasAny(opening: readonly Gio.File[]): boolean {
    const others = this.claim((work) => !opening.some((file) => belongsTo(work, file)));
    for (const {stored} of others) stored.release();
    return others.some(({work}) => !work?.file || fileOf(work)!.query_exists(null));
  }

  async offerAll(restore: (found: FoundWork) => Promise<void>): Promise<void> {
    for (const one of this.claim(() => true)) {
      const found = await this.offer(one);
      if (found) await restore(found);
    }
  }

  /** Resolves to the work on a file, if there is some and the user wants it back. */
  async offerFor(file: Gio.File): Promise<FoundWork | undefined> {
    let found: FoundWork | undefined;
    for (const one of this.claim((work) => belongsTo(work, file))) {
      if (found) one.stored.release();
      else found = await this.offer(one);
    }
    return found;
  }

  /** Deletes all that can be read. */
  async discardAll(): Promise<void> {
    for (const {stored} of this.claim((work) => work !== undefined)) await stored.discard();
  }

  /** The newest first. */
  private claim(isWanted: (work: UnsavedWork | undefined) => boolean): Abandoned[] {
    const read = (stored: RecoveryFile): Abandoned => {
      try {
        return {stored, work: stored.read()};
      } catch (error) {
        return {stored, error};
      }
    };
    return RecoveryFile.claimAbandoned(this.folder)
      .map(read)
      .filter(({stored, work}) => isWanted(work) || stored.release())
      .sort((a, b) => (b.work?.time ?? 0) - (a.work?.time ?? 0));
  }

  private async offer({stored, work, error}: Abandoned): Promise<FoundWork | undefined> {
    try {
      if (!work) return void (await this.reportDamage(stored, error));
      const found = await loadWork(stored, work);
      if (found === 'unreachable') return void stored.release();
      if (found === 'changed') return void (await this.reportChange(stored, work));
      const answer = await this.dialogs.ask({
        heading: _('Restore Unsaved Work?'),
        body: describeWork(work),
        cancel: _('_Not Now'),
        responses: {discard: _('_Discard'), restore: _('_Restore')},
        suggested: 'restore',
        destructive: 'discard',
      });
      if (answer === 'restore') return found;
      if (answer === 'discard') await stored.discard();
      else stored.release();
    } catch (failure) {
      await this.reportDamage(stored, failure);
    }
    return undefined;
  }

  private async reportChange(stored: RecoveryFile, work: UnsavedWork): Promise<void> {
    // Translators: {file} is the name of a file.
    const text = _('Unsaved work on “{file}” was not restored, since the file has changed.');
    this.notify(fill(text, {file: displayName(fileOf(work)!)}));
    await stored.discard();
  }

  /** It stays as it is, unless the user deletes it. */
  private async reportDamage(stored: RecoveryFile, error: unknown): Promise<void> {
    stored.release();
    if (error === undefined) return;
    const problem = problemOf(error);
    if (!problem) throw error as Error;
    const answer = await this.dialogs.ask({
      heading: _('Could Not Read Unsaved Work'),
      body: describeProblem(problem),
      cancel: _('_Keep the File'),
      responses: {discard: _('_Delete It')},
      destructive: 'discard',
    });
    if (answer === 'discard') await stored.discard();
  }
}
