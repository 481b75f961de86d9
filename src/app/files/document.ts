import Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../i18n.js';
import type {ReadOptions} from '../../lists/formats/read-options.js';
import {readTable, readText} from '../../lists/formats/read-table.js';
import type {Answers, Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {namesText, writeDraft} from '../../lists/draft/draft-output.js';
import {Draft} from '../../lists/draft/draft.js';
import {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {type Steps, finish} from '../../lists/steps.js';
import {languageOf} from '../../names/locale.js';
import {STAMP_ATTRIBUTES, queryInfo, stampOf} from '../../storage/gio.js';
import {loadFile} from '../../storage/load-file.js';
import {PLATFORM} from '../../storage/platform.js';
import {saveFile} from '../../storage/save-file.js';
import type {UserRules} from '../../storage/user-rules.js';
import type {Job, Jobs} from '../widgets/jobs.js';
import {displayName} from './file-names.js';

/** What a table was read from, so that it can be read in another way. */
export interface Source {
  readonly content: Uint8Array | string;
  readonly answers: Answers;
  readonly table: Table;
}

export interface SaveChoices {
  readonly asUtf8?: boolean;
  readonly overwrite?: boolean;
}

interface Saved {
  readonly file: Gio.File | null;
  readonly stamp?: string;
  /** The draft's digest when it last matched the file; undefined for text that is in no file. */
  readonly digest: number | undefined;
  readonly asUtf8?: boolean;
  /** Whether this is the file that the table was read from. */
  readonly isOrigin?: boolean;
  /** Whether it was only opened: neither saved since, nor read in another way. */
  readonly isAsOpened?: boolean;
}

export interface DocumentHost {
  /** `isOther` says that another table has taken the place of the last. */
  changed(isOther: boolean): void;
  /** Whether the user has done anything that can be undone. */
  hasSteps(): boolean;
}

const NOTHING_SAVED: Saved = {file: null, digest: 0};

/** One window's table, and the file that it belongs to. */
export class Document {
  draft: Draft | null = null;
  /** Null while all the names are typed ones. */
  source: Source | null = null;
  private saved = NOTHING_SAVED;

  constructor(
    private readonly jobs: Jobs,
    private readonly userRules: UserRules,
    private readonly host: DocumentHost,
  ) {}

  get file(): Gio.File | null {
    return this.saved.file;
  }

  /** Whether saving would change the file. */
  get isUnsaved(): boolean {
    if (!this.draft) return false;
    const {tally} = this.draft.findings;
    const isEmptied = !this.file && !this.source && tally.count('all') === 0;
    return tally.digest !== this.saved.digest && !isEmptied;
  }

  /** Corrections that the user had no hand in are no loss: opening the file makes them again. */
  get hasUnsavedWork(): boolean {
    return this.isUnsaved && (!this.saved.isAsOpened || this.host.hasSteps());
  }

  /** Whether the file that was opened has been saved with changes, which `restoreOriginal` takes back. */
  get hasReplacedOriginal(): boolean {
    return this.saved.isOrigin === true && this.saved.digest !== 0;
  }

  clear(): Promise<void> {
    return this.jobs.run('', () => Promise.resolve(this.take(null, null, NOTHING_SAVED)));
  }

  open(file: Gio.File, answers: Answers): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Opening “{file}”…'), {file: displayName(file)});
    return this.jobs.runReading(title, async (job) => {
      const onProgress = (fraction: number): void => job.report(fraction * 0.1);
      const {bytes, stamp} = await loadFile(file, {cancellable: job.cancellable, onProgress});
      const source = await job.steps(this.sourceOf(bytes, answers), 0.1, 0.4);
      const draft = await job.steps(Draft.of(source.table, this.rulesByLocale()), 0.4, 1);
      this.take(draft, source, {file, stamp, digest: 0, isOrigin: true, isAsOpened: true});
    });
  }

  /** Reads a file's bytes or pasted text, and changes nothing yet. */
  read(content: Source['content'], answers: Answers): Promise<Source> {
    return this.jobs.runReading(_('Reading the names…'), (job) =>
      job.steps(this.sourceOf(content, answers)),
    );
  }

  /** Takes on pasted text, or the same file as it reads in another way. */
  use(source: Source, sections?: readonly Section[]): Promise<void> {
    return this.jobs.runReading(_('Checking the names…'), async (job) => {
      const draft = await job.steps(Draft.of(source.table, this.rulesByLocale(), sections));
      const isSame = source.content === this.source?.content;
      // What was saved since it was read is not in these bytes.
      const digest = isSame && this.saved.digest === 0 ? 0 : undefined;
      this.take(draft, source, {
        ...(isSame ? this.saved : NOTHING_SAVED),
        digest,
        isAsOpened: false,
      });
    });
  }

  /** Makes a list of typed names one like any other. */
  promote(): void {
    this.source = {content: '', answers: {}, table: this.draft!.table};
    this.host.changed(false);
  }

  /** Changes the draft, starting an empty one if there is none. */
  edit<T>(work: (draft: Draft) => Steps<T>): Promise<T> {
    return this.jobs.run(_('Checking the names…'), async (job) => {
      this.draft ??= finish(Draft.of(finish(this.sourceOf('', {})).table, this.rulesByLocale()));
      const result = await job.steps(work(this.draft));
      this.host.changed(false);
      return result;
    });
  }

  /** Applies the present rules, to other columns if they are given. */
  async review(sections?: readonly Section[]): Promise<void> {
    await this.jobs.run(_('Checking the names…'), async (job) => {
      if (!this.draft) return;
      await job.steps(this.draft.review(this.rulesByLocale(), sections));
      this.host.changed(false);
    });
  }

  names(): Promise<string> {
    return this.jobs.runReading(_('Copying the names…'), (job) =>
      job.steps(namesText(this.draft!)),
    );
  }

  save(
    file: Gio.File,
    {asUtf8 = this.saved.asUtf8, overwrite = false}: SaveChoices,
  ): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Saving “{file}”…'), {file: displayName(file)});
    const work = async (job: Job): Promise<void> => {
      const draft = this.draft!;
      const chunks = await job.steps(writeDraft(draft, {asUtf8}), 0, 0.9);
      const expectedStamp = !overwrite && this.file?.equal(file) ? this.saved.stamp : undefined;
      const stamp = await saveFile(file, chunks, {cancellable: job.cancellable, expectedStamp});
      const isOrigin = this.saved.isOrigin && this.file!.equal(file);
      this.saved = {file, stamp, digest: draft.findings.tally.digest, asUtf8, isOrigin};
      this.host.changed(false);
    };
    return this.jobs.run(title, work, new Gio.Cancellable());
  }

  /** Gives the file the bytes that it had when it was opened, unless another program has changed it. */
  restoreOriginal(): Promise<void> {
    return this.jobs.run(_('Restoring the original…'), async () => {
      const bytes = this.source!.content as Uint8Array;
      const stamp = await saveFile(this.file!, [bytes], {expectedStamp: this.saved.stamp});
      this.saved = {...this.saved, stamp, digest: 0};
      this.host.changed(false);
    });
  }

  /** What another program has done to the file. It waits for any save of ours to end. */
  fate(): Promise<'same' | 'changed' | 'gone'> {
    return this.jobs.run('', async () => {
      const {file, stamp} = this.saved;
      if (!file || !stamp) return 'same';
      const info = await queryInfo(file, STAMP_ATTRIBUTES);
      if (!info) return 'gone';
      return stampOf(info) === stamp ? 'same' : 'changed';
    });
  }

  rulesByLocale(): RulesByLocale {
    return new RulesByLocale(this.userRules.locale, this.userRules.spellings);
  }

  private *sourceOf(content: Source['content'], answers: Answers): Steps<Source> {
    const options: ReadOptions = {
      ...answers,
      ...PLATFORM,
      language: languageOf(this.userRules.locale),
    };
    const table = yield* typeof content === 'string'
      ? readText(content, options)
      : readTable(content, options);
    return {content, answers, table};
  }

  private take(draft: Draft | null, source: Source | null, saved: Saved): void {
    [this.draft, this.source, this.saved] = [draft, source, saved];
    this.host.changed(true);
  }
}
