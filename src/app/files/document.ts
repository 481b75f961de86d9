import Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../i18n.js';
import {Draft} from '../../lists/draft/draft.js';
import type {Answers} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {type KnownAnswers, NO_ANSWERS} from '../../lists/review/answers.js';
import {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {type Steps, finish} from '../../lists/steps.js';
import {loadFile} from '../../storage/load-file.js';
import type {UserRules} from '../../storage/user-rules.js';
import {systemLocale} from '../../system-locale.js';
import type {Job, Jobs} from '../widgets/jobs.js';
import {HeaderMemory, type ListChoices} from './column-choices.js';
import {displayName} from './file-names.js';
import {
  type FileChange,
  NOTHING_SAVED,
  type SaveChoices,
  type SavedState,
  changeOf,
  saveDraft,
  saveOriginal,
} from './saved-state.js';
import {type Input, NO_INPUT, type Source, readSource} from './source.js';

export interface DocumentHost {
  /** `isOther` says that another table has taken the place of the last. */
  changed(isOther: boolean): void;
  /** Whether the user has done anything that can be undone. */
  hasSteps(): boolean;
}

/** One window's table, and the file that it belongs to. Its work is done one job at a time. */
export class Document {
  draft: Draft | null = null;
  /** Null while all the names are typed ones. */
  source: Source | null = null;
  saved = NOTHING_SAVED;
  /** The tag that was chosen for this list, in place of the user's usual one. */
  language: string | undefined;
  /** As they were when the list was opened. Later ones are in the draft, where Undo can take them back. */
  private knownAnswers = NO_ANSWERS;
  private readonly headers: HeaderMemory;

  constructor(
    private readonly jobs: Jobs,
    private readonly userRules: UserRules,
    private readonly host: DocumentHost,
  ) {
    this.headers = new HeaderMemory(userRules.answers);
  }

  get file(): Gio.File | null {
    return this.saved.file;
  }

  /** Whether saving would change the file. */
  get isUnsaved(): boolean {
    if (!this.draft) return false;
    const {tally} = this.draft.findings;
    const isEmptied = !this.file && tally.count('all') === 0 && !this.source?.table.rowCount;
    return tally.digest !== this.saved.digest && !isEmptied;
  }

  /** Corrections that the user had no hand in are no loss: opening the file makes them again. */
  get hasUnsavedWork(): boolean {
    return this.isUnsaved && (!this.saved.isAsOpened || this.host.hasSteps());
  }

  /** Whether its file is the one that the table was read from, and not one chosen by Save As. */
  get isInOpenedFile(): boolean {
    return this.file !== null && this.source?.file?.equal(this.file) === true;
  }

  clear(): Promise<void> {
    return this.jobs.run('', () => {
      [this.draft, this.source, this.saved, this.language] = [null, null, NOTHING_SAVED, undefined];
      return Promise.resolve(this.host.changed(true));
    });
  }

  open(file: Gio.File, answers: Answers): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Opening “{file}”…'), {file: displayName(file)});
    return this.jobs.runReading(title, async (job) => {
      const onProgress = (fraction: number): void => job.report(fraction * 0.1);
      const {bytes, stamp} = await loadFile(file, {cancellable: job.cancellable, onProgress});
      const reading = readSource({content: bytes, file, answers}, this.userRules.locale);
      const source = await job.steps(reading, 0.1, 0.4);
      const saved = {file, stamp, digest: 0, isAsOpened: true};
      await this.take(job, source, saved, this.recall(source), 0.4);
    });
  }

  /** Reads a file's bytes or pasted text, and changes nothing yet. */
  read(input: Input): Promise<Source> {
    return this.jobs.runReading(_('Reading the names…'), (job) =>
      job.steps(readSource(input, this.userRules.locale)),
    );
  }

  /** What was chosen for tables with the same header. */
  recall({table}: Source): ListChoices {
    return this.headers.recall(table);
  }

  /** Puts another list in the place of this one. By default, it is in no file yet. */
  use(
    source: Source,
    choices = this.recall(source),
    saved: SavedState = {file: null, digest: undefined},
  ): Promise<void> {
    return this.jobs.runReading(_('Checking the names…'), (job) =>
      this.take(job, source, saved, choices),
    );
  }

  /** Takes the same list as it reads in another way. */
  async reread(source: Source, sections: readonly Section[]): Promise<void> {
    // What was saved since it was read is not in these bytes.
    const digest = this.saved.digest === 0 ? 0 : undefined;
    const saved = {...this.saved, digest, isAsOpened: false};
    await this.use(source, {sections, language: this.language}, saved);
    this.headers.keepColumns(this.draft!, this.recall(source).sections!);
  }

  /** Gives a list of typed names the pages of any other, with room for questions and columns. */
  promote(): void {
    if (this.source) return;
    this.source = {...NO_INPUT, table: this.draft!.table};
    this.host.changed(false);
  }

  /** Starts a list of typed names, unless there is a list. */
  startTyping(saved = this.saved): Draft {
    if (this.draft) return this.draft;
    [this.saved, this.knownAnswers] = [saved, this.userRules.answers.known()];
    const {table} = finish(readSource(NO_INPUT, this.userRules.locale));
    return (this.draft = finish(Draft.of(table, this.rulesByLocale())));
  }

  edit<T>(work: (draft: Draft) => Steps<T>): Promise<T> {
    return this.jobs.run(_('Checking the names…'), async (job) => {
      const result = await job.steps(work(this.startTyping()));
      this.host.changed(false);
      return result;
    });
  }

  /** For long work that only reads the draft, and can be cancelled. */
  inspect<T>(work: (draft: Draft) => Steps<T>, title = _('Checking the names…')): Promise<T> {
    return this.jobs.runReading(title, (job) => job.steps(work(this.draft!)));
  }

  /** Applies the present rules, to other columns if they are given. */
  review(sections?: readonly Section[]): Promise<void> {
    return this.jobs.run(_('Checking the names…'), async (job) => {
      const {draft} = this;
      if (!draft) return;
      const earlier = draft.sections;
      await job.steps(draft.review(this.rulesByLocale(), sections));
      this.headers.keepColumns(draft, earlier);
      this.host.changed(false);
    });
  }

  chooseLanguage(tag: string): Promise<void> {
    this.language = tag;
    this.headers.keepLanguage(this.draft!, tag);
    return this.review();
  }

  save(file: Gio.File, choices: SaveChoices): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Saving “{file}”…'), {file: displayName(file)});
    const work = async (job: Job): Promise<void> => {
      const state = {draft: this.draft!, origin: this.source?.file, saved: this.saved};
      this.saved = await saveDraft(job, state, file, choices);
      this.host.changed(false);
    };
    return this.jobs.run(title, work, new Gio.Cancellable());
  }

  /** Only if it `isInOpenedFile`. */
  restoreOriginal(): Promise<void> {
    return this.jobs.run(_('Restoring the original…'), async () => {
      this.saved = await saveOriginal(this.saved, this.source!.content as Uint8Array);
      this.host.changed(false);
    });
  }

  /** What another program has done to the file. It waits for any save of ours to end. */
  fileChange(): Promise<FileChange> {
    return this.jobs.run('', () => changeOf(this.saved));
  }

  rulesByLocale(
    {language}: ListChoices = this,
    answers: KnownAnswers = this.knownAnswers,
  ): RulesByLocale {
    const tag = language ?? this.userRules.language;
    const options = {isChosen: tag !== '', answers};
    return new RulesByLocale(tag || systemLocale(), this.userRules.spellings, options);
  }

  private async take(
    job: Job,
    source: Source,
    saved: SavedState,
    choices: ListChoices,
    progress = 0,
  ): Promise<void> {
    const answers = this.userRules.answers.known();
    const reviewing = Draft.of(
      source.table,
      this.rulesByLocale(choices, answers),
      choices.sections,
    );
    const draft = await job.steps(reviewing, progress, 1);
    [this.draft, this.source, this.saved] = [draft, source, saved];
    [this.language, this.knownAnswers] = [choices.language, answers];
    this.host.changed(true);
  }
}
