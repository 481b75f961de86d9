import type Gio from 'gi://Gio?version=2.0';
import {_, fill, ngettext} from '../../i18n.js';
import {type Problem, problemOf} from '../../lists/problem.js';
import {describeProblem} from '../../messages/problems.js';
import {describeSaveNotes} from '../../messages/save-notes.js';
import type {Dialogs, Prompt} from '../widgets/dialogs.js';
import type {Document} from './document.js';
import {chooseFileToSave} from './file-chooser.js';
import {displayName, wholeName} from './file-names.js';
import {addRecentFile} from './recent-files.js';
import {type SaveChoices, UnconfirmedSave, isNewNote} from './saved-state.js';

export interface SavingHost {
  /** `news` is the text for a toast. */
  saved(news: string): Promise<void>;
  /** Tells the user what a save means for the rest of the file. */
  note(text: string): void;
  /** Answers every open question with our guess, as one step. */
  takeGuesses(): Promise<void>;
}

const SOLVED_BY_ANOTHER_NAME: readonly Problem['code'][] = [
  'unwritable',
  'wrong-extension',
  'several-sheets',
];

/** What the user can do about a failed save, if anything. */
function waysOutOf(problem: Problem | undefined): Omit<Prompt<string>, 'heading'> | undefined {
  if (problem?.code === 'unencodable')
    return {responses: {utf8: _('Save as _UTF-8')}, suggested: 'utf8'};
  const elsewhere = _('Save _As…');
  if (!problem || !SOLVED_BY_ANOTHER_NAME.includes(problem.code)) return undefined;
  if (problem.code !== 'unwritable' || problem.fault !== 'changed')
    return {responses: {elsewhere}, suggested: 'elsewhere'};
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

  /** Asks what to do about open questions, since a saved guess would look deliberate next time. Resolves to false for Cancel. */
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

  /** Enter cancels, so that no key pressed in advance passes over it. */
  private async confirm({notes}: UnconfirmedSave): Promise<boolean> {
    const answer = await this.dialogs.ask({
      heading: _('Figures May Change'),
      body: describeSaveNotes(notes).join('\n\n'),
      responses: {save: _('_Save Anyway')},
    });
    return answer === 'save';
  }

  private async saveElsewhere(): Promise<boolean> {
    const {file, draft} = this.document;
    // Translators: the name of a new file.
    const name = file ? wholeName(file) : `${_('Names')}.${draft!.table.reading.extension}`;
    const target = await chooseFileToSave(this.dialogs, name, file?.get_parent());
    // The chooser has asked about replacing it.
    return target !== null && this.saveTo(target, {overwrite: true});
  }

  private async saveTo(file: Gio.File, choices: SaveChoices): Promise<boolean> {
    const values = {file: displayName(file)};
    const earlier = this.document.saved;
    try {
      await this.document.save(file, choices);
      addRecentFile(file);
      const notes = (this.document.saved.notes ?? []).filter((note) => isNewNote(note, earlier));
      if (notes.length > 0 && !choices.isConfirmed)
        this.host.note(describeSaveNotes(notes).join(' '));
      // Translators: {file} is the name of a file.
      await this.host.saved(fill(_('Saved “{file}”'), values));
      return true;
    } catch (error) {
      if (error instanceof UnconfirmedSave)
        return (await this.confirm(error)) && this.saveTo(file, {...choices, isConfirmed: true});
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
