import type Gio from 'gi://Gio?version=2.0';
import {_, fill, ngettext} from '../../i18n.js';
import {type Problem, problemOf} from '../../lists/problem.js';
import {describeProblem} from '../../messages/problems.js';
import type {Dialogs, Prompt} from '../widgets/dialogs.js';
import type {Document, SaveChoices} from './document.js';
import {chooseFileToSave} from './file-chooser.js';
import {displayName, wholeName} from './file-names.js';
import {addRecentFile} from './recent-files.js';

export interface SavingHost {
  /** `news` is the text for a toast. */
  saved(news: string): Promise<void>;
  /** Answers every open question with our guess, as one step. */
  takeGuesses(): Promise<void>;
}

/** What the user can do about a failed save, if anything. */
function waysOutOf(problem: Problem | undefined): Omit<Prompt<string>, 'heading'> | undefined {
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

/** Saving, with the questions that it may raise. */
export class Saving {
  constructor(
    private readonly document: Document,
    private readonly dialogs: Dialogs,
    private readonly host: SavingHost,
  ) {}

  /** Whether the list may be let go: none of the user's own work would be lost, or they say so. */
  async mayDiscard(): Promise<boolean> {
    const {file, hasUnsavedWork} = this.document;
    if (!hasUnsavedWork) return true;
    const answer = await this.dialogs.ask({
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

  /** Resolves to whether the list was saved. */
  async save(): Promise<boolean> {
    const {file} = this.document;
    if (!file) return this.saveAs();
    return (await this.settleQuestions()) && this.saveTo(file, {});
  }

  async saveAs(): Promise<boolean> {
    return (await this.settleQuestions()) && this.saveElsewhere();
  }

  /** Once saved, a guess passes for deliberate casing. Resolves to false for Cancel. */
  private async settleQuestions(): Promise<boolean> {
    const count = this.document.draft!.findings.questions.open().length;
    if (count === 0) return true;
    // Translators: {count} is a number.
    const heading = ngettext('{count} Question Is Open', '{count} Questions Are Open', count);
    const answer = await this.dialogs.ask({
      heading: fill(heading, {count: count.toLocaleString()}),
      body: _(
        'Leave those names as they were, to be asked again next time, or save the guesses as if you had chosen them.',
      ),
      responses: {guess: _('Use the _Guesses'), leave: _('_Leave for Later')},
      suggested: 'leave',
    });
    if (answer === 'guess') await this.host.takeGuesses();
    return answer !== undefined;
  }

  private async saveElsewhere(): Promise<boolean> {
    const {file, draft} = this.document;
    // Translators: the name of a new file.
    const name = file ? wholeName(file) : `${_('Names')}.${draft!.table.reading.extension}`;
    const target = await chooseFileToSave(this.dialogs, name, file?.get_parent());
    // The chooser has asked about replacing it.
    const isSaved = target !== null && (await this.saveTo(target, {overwrite: true}));
    if (isSaved) addRecentFile(target);
    return isSaved;
  }

  private async saveTo(file: Gio.File, choices: SaveChoices): Promise<boolean> {
    const values = {file: displayName(file)};
    try {
      await this.document.save(file, choices);
      // Translators: {file} is the name of a file.
      await this.host.saved(fill(_('Saved “{file}”'), values));
      return true;
    } catch (error) {
      // Translators: {file} is the name of a file.
      const heading = fill(_('Could Not Save “{file}”'), values);
      const problem = problemOf(error);
      const waysOut = waysOutOf(problem);
      if (!problem || !waysOut) {
        await this.dialogs.reportFailure(heading, error);
        return false;
      }
      const answer = await this.dialogs.ask({heading, body: describeProblem(problem), ...waysOut});
      if (answer === 'utf8') return this.saveTo(file, {...choices, asUtf8: true});
      if (answer === 'overwrite') return this.saveTo(file, {...choices, overwrite: true});
      return answer === 'elsewhere' && this.saveElsewhere();
    }
  }
}
