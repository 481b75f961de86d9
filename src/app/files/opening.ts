import type Gio from 'gi://Gio?version=2.0';
import {_, fill} from '../../i18n.js';
import type {Answers} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {type Problem, problemOf} from '../../lists/problem.js';
import {excerpt} from '../../messages/printable.js';
import {describeProblem, describeSeparator} from '../../messages/problems.js';
import {describeGuessedEncoding} from '../../messages/reviews.js';
import type {Dialogs} from '../widgets/dialogs.js';
import type {Document, Source} from './document.js';
import {chooseFileToOpen} from './file-chooser.js';
import {displayName} from './file-names.js';
import {ReadingDialog} from './reading-dialog.js';
import {addRecentFile} from './recent-files.js';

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
  /** Gives the keyboard back to the list or the field. */
  focusMain(): void;
  /** Makes the widgets ahead: making and filling them in one go would hold the window too long. */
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
    if (await this.host.mayDiscard()) await this.load(file, {});
  }

  /** Reads the file anew, in the same way. Only the user's own work is worth a question. */
  async reload(): Promise<void> {
    const {file, source, hasUnsavedWork} = this.document;
    if (file && (!hasUnsavedWork || (await this.mayStartAgain(_('_Reload')))))
      await this.load(file, source?.answers ?? {});
  }

  async changeReading(): Promise<void> {
    const {source, draft} = this.document;
    const dialog = new ReadingDialog({source: source!, sections: draft!.sections}, this.document);
    this.dialogs.present(dialog);
    const chosen = await dialog.outcome;
    if (!chosen || this.document.draft !== draft) return;
    if (chosen.source === source) await this.host.chooseColumns(chosen.sections);
    else if (await this.mayStartAgain(_('_Apply')))
      await this.document.use(chosen.source, chosen.sections);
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
      this.document.read(text, answers),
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
