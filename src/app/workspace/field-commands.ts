import {parseAddressList} from '../../lists/address-list.js';
import type {Draft} from '../../lists/draft/draft.js';
import {spoken, viewOf} from '../../lists/draft/person-view.js';
import type {KnownAnswers} from '../../lists/review/answers.js';
import {Advice} from '../field/advice.js';
import {answeredFormatter} from '../field/answered-name.js';
import type {History} from './history.js';
import type {ListCommands} from './list-commands.js';
import {askWhom} from '../preferences/ask-whom.js';
import type {Shell} from './shell.js';
import type {Target} from '../table/row-actions.js';

/** One `Name <address>` is a name for the field, unless it comes as a `To:` line. */
function isAddressList(line: string): boolean {
  const [first, second] = parseAddressList(line) ?? [];
  return second !== undefined || (Boolean(first?.address) && /^\s*[\p{L}-]+\s?:/u.test(line));
}

/** What the name field does with the workspace's help: advice, answers, remembering, and Undo. */
export class FieldCommands {
  /** Whether a step was taken since the field last changed, and so is the first to undo. */
  isStepNewer = false;
  readonly dismantle: () => void;

  constructor(
    private readonly shell: Pick<
      Shell,
      'field' | 'fieldRules' | 'userRules' | 'dialogs' | 'attempt'
    >,
    private readonly history: History,
    private readonly commands: Pick<ListCommands, 'remember'>,
  ) {
    const {field, fieldRules, userRules} = shell;
    const answers = (): KnownAnswers => userRules.answers.known();
    const listener = {
      use: (name: string) => field.showExactly(name),
      remember: (name: string) => shell.attempt(this.remember(name)),
    };
    field.extend({
      advice: new Advice(listener, answers),
      withAnswers: (formatter) => answeredFormatter(formatter, fieldRules.rules, answers),
      isAddressList,
    });
    field.entry.connect('changed', () => (this.isStepNewer = false));
    this.dismantle = userRules.answers.subscribe(() => field.reformat());
  }

  /** The field's own steps come first, unless another was taken since. */
  async undoOrRedo(way: 'undo' | 'redo'): Promise<void> {
    await this.history.settle();
    const isHistoryFirst = this.isStepNewer && this.history.can(way);
    if (!isHistoryFirst && this.shell.field.formatting[way]()) return;
    await this.history.undoOrRedo(way);
    // A further Undo goes on with the typing.
    this.isStepNewer = way === 'redo';
  }

  /** `part` is the cell of the name that has the focus. */
  async remember(name: string, part = name): Promise<void> {
    const spelling = await askWhom(this.shell.dialogs, this.shell.fieldRules.rules, name, part);
    if (spelling !== undefined) await this.commands.remember(spelling);
  }

  /** Asks the same of a name in the table. */
  async rememberCell(draft: Draft, {row, place, isWhole}: Target): Promise<void> {
    await this.history.settle();
    const {cells, name} = viewOf(draft, row, (_cell, at) => at === place);
    const part = isWhole || !name.includes(cells[place]!) ? spoken(name) : cells[place]!.after;
    if (name.length > 0) await this.remember(spoken(name), part);
  }
}
