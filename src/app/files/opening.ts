import type Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../i18n.js';
import type {Answers} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {type Problem, problemOf} from '../../lists/problem.js';
import {excerpt} from '../../messages/printable.js';
import {describeProblem, describeSeparator} from '../../messages/problems.js';
import {describeGuessedEncoding} from '../../messages/encodings.js';
import type {Dialogs} from '../widgets/dialogs.js';
import {chosenColumns, hasSameColumns} from './column-choices.js';
import type {Document} from './document.js';
import {chooseFileToOpen} from './file-chooser.js';
import {displayName} from './file-names.js';
import {ReadingDialog} from './reading-dialog.js';
import {addRecentFile} from './recent-files.js';
import type {Source} from './source.js';

/** The ways to read an ambiguous file, each with the answer that it stands for. */
function readingsOf(
  problem: Problem | undefined,
): {title: string; subtitle: string; answer: Answers}[] {
  if (problem?.code === 'ambiguous-encoding')
    return problem.choices.map(({encoding, sample}) => ({
      title: excerpt(sample),
      subtitle: encoding,
      answer: {encoding},
    }));
  if (problem?.code !== 'ambiguous-separator') return [];
  return problem.choices.map(({separator, cells}) => ({
    title: excerpt(cells.join(' │ ')),
    subtitle: describeSeparator(separator),
    answer: {separator},
  }));
}

export interface OpeningHost {
  toast(text: string): void;
  mayDiscard(): Promise<boolean>;
  chooseColumns(sections: readonly Section[]): Promise<void>;
  /** Resolves to whether the user had unsaved work on the file, and took it up again. */
  restoreUnsaved(file: Gio.File): Promise<boolean>;
  /** Gives the keyboard back to the list or the field. */
  focusMain(): void;
  /** Builds the list's widgets first: building and filling them at once would freeze the window too long. */
  prepare(): void;
}

/** Opening a file, and reading it anew, with the questions that these may raise. */
export class Opening {
  constructor(
    private readonly document: Document,
    private readonly dialogs: Dialogs,
    private readonly host: OpeningHost,
  ) {}

  async chooseAndOpen(): Promise<void> {
    const file = await chooseFileToOpen(this.dialogs);
    if (file) await this.open(file);
  }

  async open(file: Gio.File): Promise<void> {
    if (!(await this.host.mayDiscard())) return;
    if (!(await this.host.restoreUnsaved(file))) await this.load(file, {});
  }

  /** Reads the file anew, in the same way. It asks first only if the user's own work would be lost. */
  async reload(): Promise<void> {
    const {file, source, hasUnsavedWork, isInOpenedFile} = this.document;
    if (file && (!hasUnsavedWork || (await this.mayStartAgain(_('_Reload')))))
      await this.load(file, isInOpenedFile ? source!.answers : {});
  }

  /** `usualLanguage` is the one that applies if none is chosen for the list. */
  async changeReading(usualLanguage: string): Promise<void> {
    const {document} = this;
    const {source, draft, language = usualLanguage} = document;
    const {sections, namesLocale} = draft!;
    const dialog = new ReadingDialog({source: source!, sections, language}, namesLocale, document);
    this.dialogs.present(dialog);
    const chosen = await dialog.outcome;
    if (!chosen || document.draft !== draft) return;
    if (chosen.source !== source) {
      if (!(await this.mayStartAgain(_('_Apply')))) return;
      await document.reread(chosen.source, chosen.sections);
    } else if (!chosen.sections.every((section, at) => hasSameColumns(section, sections[at]!)))
      await this.host.chooseColumns(chosen.sections);
    if (chosen.language !== language) await document.chooseLanguage(chosen.language);
  }

  /** Whether the answers and edits may be lost to a new reading of the file. */
  private async mayStartAgain(verb: string): Promise<boolean> {
    if (this.document.draft?.states.size === 0) return true;
    const answer = await this.dialogs.ask({
      heading: _('Start Again?'),
      body: _('Your answers and edits will be lost.'),
      responses: {again: verb},
      destructive: 'again',
    });
    return answer === 'again';
  }

  readPasted(text: string): Promise<Source | undefined> {
    return this.reading(_('Could Not Read the Text'), (answers) =>
      this.document.read({content: text, answers}),
    );
  }

  private async load(file: Gio.File, first: Answers): Promise<void> {
    // Translators: {file} is the name of a file.
    const heading = fill(_('Could Not Open “{file}”'), {file: displayName(file)});
    const open = async (answers: Answers): Promise<Source> => {
      await this.document.open(file, answers);
      return this.document.source!;
    };
    this.host.prepare();
    const source = await this.reading(heading, open, first);
    if (!source) return this.host.focusMain();
    addRecentFile(file);
    const {draft, language} = this.document;
    if (language !== undefined || chosenColumns(draft!).length > 0)
      this.host.toast(_('Using your choices from last time'));
    const {encoding} = source.table.reading;
    if (encoding?.guessed) this.host.toast(describeGuessedEncoding(encoding.codec.name));
  }

  private async reading(
    heading: string,
    read: (answers: Answers) => Promise<Source>,
    answers: Answers = {},
  ): Promise<Source | undefined> {
    try {
      return await read(answers);
    } catch (error) {
      const problem = problemOf(error);
      const readings = readingsOf(problem);
      if (!problem || readings.length === 0)
        return void (await this.dialogs.reportFailure(heading, error));
      const question = {heading: _('Which Looks Right?'), body: describeProblem(problem)};
      const chosen = readings[(await this.dialogs.pick(question, _('_Open'), readings)) ?? -1];
      return chosen && this.reading(heading, read, {...answers, ...chosen.answer});
    }
  }
}
