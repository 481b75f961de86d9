import type Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../../i18n.js';
import type {Table} from '../../lists/formats/table.js';
import {type Problem, problemOf} from '../../lists/problem.js';
import {excerpt} from '../../messages/printable.js';
import {describeProblem, describeSeparator} from '../../messages/problems.js';
import {describeGuessedEncoding} from '../../messages/reviews.js';
import {type Question, ask, pick, reportFailure} from '../widgets/dialogs.js';
import {type Answers, type Document, type SaveChoices, displayName} from './document.js';
import {chooseFileToOpen, chooseFileToSave} from './file-chooser.js';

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

/** What the user can do about a failed save, if anything. */
function waysOutOf(problem: Problem | undefined): Omit<Question<string>, 'heading'> | undefined {
  if (problem?.code === 'unencodable')
    return {responses: {utf8: _('Save as _UTF-8')}, suggested: 'utf8'};
  if (problem?.code !== 'unwritable') return undefined;
  const elsewhere = _('Save _As…');
  if (problem.fault !== 'changed') return {responses: {elsewhere}, suggested: 'elsewhere'};
  return {
    responses: {overwrite: _('_Overwrite'), elsewhere},
    destructive: 'overwrite',
    suggested: 'elsewhere',
  };
}

/** Opening and saving, with the questions that they may raise. */
export class FileCommands {
  constructor(
    private readonly window: Gtk.Window,
    private readonly document: Document,
    private readonly toast: (text: string) => void,
  ) {}

  /** Whether the list may be let go: it is saved, or the user says so. */
  async mayDiscard(): Promise<boolean> {
    const {file, isUnsaved} = this.document;
    if (!isUnsaved) return true;
    const answer = await ask(this.window, {
      heading: _('Save Changes?'),
      body: file
        ? // Translators: {file} is the name of a file.
          fill(_('The changes to “{file}” are not saved, and will be lost.'), {
            file: displayName(file),
          })
        : _('The list is not saved, and will be lost.'),
      responses: {discard: _('_Discard'), save: _('_Save')},
      suggested: 'save',
      destructive: 'discard',
    });
    return answer === 'discard' || (answer === 'save' && (await this.save()));
  }

  async chooseAndOpen(): Promise<void> {
    const file = await chooseFileToOpen(this.window);
    if (file) await this.open(file);
  }

  async open(file: Gio.File): Promise<void> {
    if (!(await this.mayDiscard())) return;
    // Translators: {file} is the name of a file.
    const heading = fill(_('Could Not Open “{file}”'), {file: displayName(file)});
    const list = await this.reading(heading, async (answers) => {
      await this.document.open(file, answers);
      return this.document.draft!.list;
    });
    const encoding = list?.reading.encoding;
    if (encoding?.guessed) this.toast(describeGuessedEncoding(encoding.codec.name));
  }

  readPasted(text: string): Promise<Table | undefined> {
    return this.reading(_('Could Not Read the Text'), (answers) =>
      this.document.readPasted(text, answers),
    );
  }

  /** Resolves to whether the list was saved. */
  save(): Promise<boolean> {
    const {file} = this.document;
    return file ? this.saveTo(file, {}) : this.saveAs();
  }

  async saveAs(): Promise<boolean> {
    const {file, draft} = this.document;
    const suffix = draft?.list.reading.extension;
    // Translators: the name of a new file.
    const name = file ? displayName(file) : `${_('Names')}.${suffix}`;
    const target = await chooseFileToSave(this.window, name, file?.get_parent());
    // The chooser has asked about replacing it.
    return target ? this.saveTo(target, {overwrite: true}) : false;
  }

  private async reading(
    heading: string,
    read: (answers: Answers) => Promise<Table>,
    answers: Answers = {},
  ): Promise<Table | undefined> {
    try {
      return await read(answers);
    } catch (error) {
      const problem = problemOf(error);
      const readings = readingsOf(problem);
      if (!problem || readings.length === 0)
        return void (await reportFailure(this.window, heading, error));
      const question = {heading: _('Which Looks Right?'), body: describeProblem(problem)};
      const chosen = readings[(await pick(this.window, question, readings)) ?? -1];
      return chosen && this.reading(heading, read, {...answers, ...chosen.answer});
    }
  }

  private async saveTo(file: Gio.File, choices: SaveChoices): Promise<boolean> {
    const values = {file: displayName(file)};
    try {
      await this.document.save(file, choices);
      // Translators: {file} is the name of a file.
      this.toast(fill(_('Saved “{file}”'), values));
      return true;
    } catch (error) {
      // Translators: {file} is the name of a file.
      const heading = fill(_('Could Not Save “{file}”'), values);
      const problem = problemOf(error);
      const waysOut = waysOutOf(problem);
      if (!problem || !waysOut) {
        await reportFailure(this.window, heading, error);
        return false;
      }
      const answer = await ask(this.window, {heading, body: describeProblem(problem), ...waysOut});
      if (answer === 'utf8') return this.saveTo(file, {...choices, asUtf8: true});
      if (answer === 'overwrite') return this.saveTo(file, {...choices, overwrite: true});
      return answer === 'elsewhere' && this.saveAs();
    }
  }
}
