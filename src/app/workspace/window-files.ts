import type Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {_} from '../../i18n.js';
import {type Problem, ProblemError} from '../../lists/problem.js';
import type {Document} from '../files/document.js';
import {FileWatcher} from '../files/file-watcher.js';
import {Opening, type OpeningHost} from '../files/opening.js';
import {RecentFiles, addRecentFile} from '../files/recent-files.js';
import {type FoundWork, reopen} from '../files/recovery/found-work.js';
import {WorkKeeper} from '../files/recovery/work-keeper.js';
import {WorkOffers} from '../files/recovery/work-offers.js';
import {Saving} from '../files/saving.js';
import type {History} from './history.js';
import type {ListCommands} from './list-commands.js';
import {SaveStep} from './save-step.js';
import type {Shell} from './shell.js';
import {Banner} from '../widgets/banner.js';
import type {Jobs} from '../widgets/jobs.js';

export interface FilesHost extends Pick<OpeningHost, 'focusMain' | 'prepare'> {
  readonly document: Document;
  readonly jobs: Jobs;
  readonly history: History;
  readonly commands: Pick<ListCommands, 'takeGuesses' | 'chooseColumns' | 'restore'>;
}

/** All that a window does with files: opening, saving, watching them, and keeping unsaved work. */
export class WindowFiles {
  readonly opening: Opening;
  readonly saving: Saving;
  private readonly watcher: FileWatcher;
  private readonly saveNotes = new Banner();
  private readonly earlierWork = new Banner();
  private readonly recent: RecentFiles;
  private readonly keeper: WorkKeeper;
  private readonly offers: WorkOffers;
  private readonly unsubscribe: () => void;
  private spellingsProblem: Problem | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly host: FilesHost,
  ) {
    const {dialogs, userRules} = shell;
    const {document, commands} = host;
    const saveStep = new SaveStep(document, host.history, shell);
    this.saving = new Saving(document, dialogs, {
      takeGuesses: () => commands.takeGuesses(),
      saved: (news) => saveStep.afterSave(news),
      note: (text) => this.saveNotes.announce(text),
    });
    this.opening = new Opening(document, dialogs, {
      toast: (text) => shell.toaster.show(text),
      mayDiscard: () => this.saving.mayDiscard(),
      chooseColumns: (sections) => commands.chooseColumns(sections),
      focusMain: () => host.focusMain(),
      prepare: () => host.prepare(),
      restoreUnsaved: (file) => this.restoreUnsaved(file),
    });
    this.watcher = new FileWatcher(document);
    for (const banner of [this.watcher.banner, this.saveNotes, this.earlierWork])
      shell.frame.addBanner(banner);
    this.recent = new RecentFiles((file) => shell.attempt(this.opening.open(file)));
    shell.frame.startPage.recent.child = this.recent.list;
    const folder = `${GLib.path_get_dirname(userRules.store.path)}/unsaved`;
    this.keeper = new WorkKeeper(document, host.jobs, {
      folder,
      isAllowed: () => userRules.remembers,
      failed: (error) => void dialogs.reportFailure(_('Could Not Keep Unsaved Work'), error),
    });
    this.offers = new WorkOffers(folder, dialogs, (text) => this.earlierWork.announce(text));
    this.unsubscribe = userRules.answers.onProblem((problem) =>
      this.report(_('Answers Cannot Be Remembered'), problem),
    );
  }

  /** Call this when the document or its history has changed. */
  follow(isOther: boolean): void {
    const {file, hasUnsavedWork} = this.host.document;
    if (isOther) this.watcher.banner.visible = this.saveNotes.visible = false;
    this.watcher.follow(file);
    this.shell.inhibitLogout(hasUnsavedWork);
    this.keeper.follow();
  }

  /** Call this when the user's preferences have changed. */
  async applyPreferences(): Promise<void> {
    this.reportSpellings();
    this.keeper.follow();
    if (!this.shell.userRules.remembers) await this.offers.discardAll();
  }

  /** Says so, once, if the spellings file cannot be read. */
  reportSpellings(): void {
    const {problem} = this.shell.userRules;
    if (problem && problem !== this.spellingsProblem)
      this.report(_('Could Not Read Your Spellings'), problem);
    this.spellingsProblem = problem;
  }

  /** Call this at the app's start. Someone who came to open a file is not stopped by work on another. */
  async start(opening: readonly Gio.File[]): Promise<void> {
    if (opening.length === 0) await this.offerUnsavedWork();
    else if (this.offers.hasAny(opening))
      this.earlierWork.announce(
        _('There is unsaved work on another list.'),
        _('Sho_w'),
        'win.unsaved-work',
      );
  }

  offerUnsavedWork(): Promise<void> {
    this.earlierWork.visible = false;
    return this.offers.offerAll(async (found) => {
      if (this.host.document.draft) this.shell.restoreElsewhere(found);
      else await this.restore(found);
    });
  }

  async restore(found: FoundWork): Promise<void> {
    const {document, commands} = this.host;
    try {
      this.host.prepare();
      await reopen(document, found);
      await commands.restore(found.work.changes);
      if (document.file) addRecentFile(document.file);
      // The old copy goes only once this window has written its own.
      if (await this.keeper.flush()) await found.stored.discard();
    } catch (error) {
      await this.shell.dialogs.reportFailure(_('Could Not Read Unsaved Work'), error);
    }
    found.stored.release();
    this.host.focusMain();
  }

  /** If it may, the unsaved work is let go, and all that is remembered is on the disk. */
  async mayClose(): Promise<boolean> {
    if (!(await this.saving.mayDiscard())) return false;
    await Promise.all([this.keeper.discard(), this.shell.userRules.answers.idle()]);
    return true;
  }

  dismantle(): void {
    this.unsubscribe();
    this.watcher.follow(null);
    this.recent.dismantle();
    this.keeper.dismantle();
    this.shell.inhibitLogout(false);
  }

  /** Of several windows, only one reports a problem that they share. */
  private report(heading: string, problem: Problem): void {
    if (this.shell.isInFront())
      void this.shell.dialogs.reportFailure(heading, new ProblemError(problem));
  }

  private async restoreUnsaved(file: Gio.File): Promise<boolean> {
    const found = await this.offers.offerFor(file);
    if (found) await this.restore(found);
    return found !== undefined;
  }
}
