import Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../i18n.js';
import {namesText, writeDraft} from '../../lists/review/draft-output.js';
import {Draft} from '../../lists/review/draft.js';
import type {Column} from '../../lists/layout/section.js';
import type {Table} from '../../lists/formats/table.js';
import type {ReadOptions} from '../../lists/formats/read-options.js';
import {readTable, readText} from '../../lists/formats/read-table.js';
import {type Steps, finish} from '../../lists/steps.js';
import {excerpt} from '../../messages/printable.js';
import {languageOf} from '../../names/locale.js';
import {PLATFORM} from '../../storage/platform.js';
import {loadFile} from '../../storage/load-file.js';
import {saveFile} from '../../storage/save-file.js';
import type {Job, Jobs} from '../widgets/jobs.js';
import type {UserRules} from '../../storage/user-rules.js';

/** The user's answers about a file that can be read in more than one way. */
export type Answers = Pick<ReadOptions, 'encoding' | 'separator'>;

export interface SaveChoices {
  readonly asUtf8?: boolean;
  readonly overwrite?: boolean;
}

export function displayName(file: Gio.File): string {
  // Unlike a base name, a parse name is always UTF-8.
  return excerpt(file.get_parse_name()!.split('/').at(-1)!);
}

/** One window's list, and the file that it belongs to. */
export class Document {
  draft: Draft | null = null;
  file: Gio.File | null = null;
  private stamp: string | undefined;
  /** The draft's digest when it last matched the file; undefined for text that is in no file. */
  private savedDigest: number | undefined = 0;
  private asUtf8 = false;

  constructor(
    private readonly jobs: Jobs,
    private readonly userRules: UserRules,
    private readonly onChange: () => void,
  ) {}

  get isUnsaved(): boolean {
    if (!this.draft) return false;
    const {tally, columns} = this.draft;
    const isEmptied = !this.file && columns.length > 0 && tally.counts.all === 0;
    return tally.digest !== this.savedDigest && !isEmptied;
  }

  clear(): Promise<void> {
    return this.jobs.run('', () => Promise.resolve(this.take(null, 0)));
  }

  open(file: Gio.File, answers: Answers): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Opening “{file}”…'), {file: displayName(file)});
    return this.jobs.runDispensable(title, async (job) => {
      const onProgress = (fraction: number): void => job.report(fraction * 0.1);
      const {bytes, stamp} = await loadFile(file, {cancellable: job.cancellable, onProgress});
      const list = await job.steps(readTable(bytes, this.readOptions(answers)), 0.1, 0.3);
      this.take(await this.draftOf(list, job), 0, file, stamp);
    });
  }

  readPasted(text: string, answers: Answers): Promise<Table> {
    return this.jobs.runDispensable(_('Reading the names…'), (job) =>
      job.steps(readText(text, this.readOptions(answers))),
    );
  }

  openPasted(list: Table): Promise<void> {
    return this.jobs.runDispensable(_('Checking the names…'), async (job) =>
      this.take(await this.draftOf(list, job), undefined),
    );
  }

  /** Changes the draft, starting an empty one if there is none. */
  edit<T>(work: (draft: Draft) => Steps<T>): Promise<T> {
    return this.jobs.run(_('Checking the names…'), async (job) => {
      if (!this.draft) {
        const list = finish(readText('', this.readOptions({})));
        this.take(await this.draftOf(list, job), 0);
      }
      const result = await job.steps(work(this.draft!));
      this.onChange();
      return result;
    });
  }

  /** Applies the present rules, to other columns if they are given. */
  async review(columns?: readonly Column[]): Promise<void> {
    await this.jobs.run(_('Checking the names…'), async (job) => {
      if (!this.draft) return;
      await job.steps(this.draft.review(this.userRules.rules, columns));
      this.onChange();
    });
  }

  names(): Promise<string> {
    return this.jobs.runDispensable(_('Copying the names…'), (job) =>
      job.steps(namesText(this.draft!)),
    );
  }

  save(file: Gio.File, {asUtf8 = this.asUtf8, overwrite = false}: SaveChoices): Promise<void> {
    // Translators: {file} is the name of a file.
    const title = fill(_('Saving “{file}”…'), {file: displayName(file)});
    const work = async (job: Job): Promise<void> => {
      const draft = this.draft!;
      const chunks = await job.steps(writeDraft(draft, asUtf8), 0, 0.9);
      const expectedStamp = !overwrite && this.file?.equal(file) ? this.stamp : undefined;
      const stamp = await saveFile(file, chunks, {cancellable: job.cancellable, expectedStamp});
      this.take(draft, draft.tally.digest, file, stamp);
      this.asUtf8 = asUtf8;
    };
    return this.jobs.run(title, work, new Gio.Cancellable());
  }

  private readOptions(answers: Answers): ReadOptions {
    return {...answers, ...PLATFORM, language: languageOf(this.userRules.locale)};
  }

  private async draftOf(list: Table, job: Job): Promise<Draft> {
    const {rules} = this.userRules;
    const draft = new Draft(list, rules);
    // With only one column there is nothing to choose.
    const {section} = draft;
    const columns = section.columns.length === 1 ? section.columns : section.nameColumns;
    await job.steps(draft.review(rules, columns), 0.3, 1);
    return draft;
  }

  private take(
    draft: Draft | null,
    savedDigest: number | undefined,
    file: Gio.File | null = null,
    stamp?: string,
  ): void {
    [this.draft, this.savedDigest, this.file, this.stamp] = [draft, savedDigest, file, stamp];
    this.asUtf8 = false;
    this.onChange();
  }
}
