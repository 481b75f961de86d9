import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/answers-page.ui';
import {_, fill, ngettext} from '../../i18n.js';
import {excerpt} from '../../messages/printable.js';
import {describeProblem} from '../../messages/problems.js';
import type {RememberedAnswer} from '../../storage/memory/answer-store.js';
import type {UserRules} from '../../storage/user-rules.js';
import type {Dialogs} from '../widgets/dialogs.js';
import type {Toaster} from '../widgets/toaster.js';
import {
  childrenOf,
  escaped,
  hasFocusWithin,
  iconButton,
  setAccessibleName,
  templateOf,
} from '../widgets/widgets.js';

/** Rows are slow to build, so a longer list is narrowed by searching. */
const MAX_ROWS = 50;

function describeAnswer(answer: RememberedAnswer): {title: string; subtitle: string} {
  if (answer.kind === 'spelling') {
    // Translators: {spelling} is the part of a name that the user was asked about.
    const subtitle = fill(_('Spelled “{spelling}”'), {spelling: excerpt(answer.spelling)});
    return {title: excerpt(answer.name), subtitle};
  }
  const [first, second] = [excerpt(answer.names[0]), excerpt(answer.names[1])];
  // Translators: {first} and {second} are the names of two people.
  const title = fill(_('{first} and {second}'), {first, second});
  return {title, subtitle: _('Not the same person')};
}

function describeList(total: number, listed: number, hasTableChoices: boolean): string {
  if (total === 0)
    return hasTableChoices
      ? _('Only your choices of columns and language for some tables are remembered.')
      : _('No answers yet.');
  if (listed === 0) return _('No answer has these words.');
  if (listed <= MAX_ROWS) return '';
  return fill(
    ngettext(
      // Translators: {count} is the number of all stored answers.
      'Not all are listed. Search to find one of your {count} answer.',
      'Not all are listed. Search to find one of your {count} answers.',
      total,
    ),
    {count: total.toLocaleString()},
  );
}

/** Lists, searches and forgets the user's answers, and turns remembering on and off. */
export class AnswersPage extends Adw.PreferencesPage {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyAnswersPage',
        Template: templateOf(template),
        InternalChildren: [
          'remember',
          'group',
          'problems',
          'tools',
          'search',
          'forget_all',
          'rows',
          'note',
        ],
      },
      this,
    );
  }

  declare private readonly _remember: Gtk.Switch;
  declare private readonly _group: Adw.PreferencesGroup;
  declare private readonly _problems: Gtk.Label;
  declare private readonly _tools: Gtk.Box;
  declare private readonly _search: Gtk.SearchEntry;
  declare private readonly _forget_all: Gtk.Button;
  declare private readonly _rows: Gtk.ListBox;
  declare private readonly _note: Gtk.Label;

  constructor(
    private readonly userRules: UserRules,
    private readonly toaster: Toaster,
    private readonly dialogs: Dialogs,
  ) {
    super();
    this._remember.active = userRules.remembers;
    this._remember.connect('notify::active', () => {
      if (this._remember.active !== userRules.remembers)
        userRules.chooseRemembers(this._remember.active);
    });
    this._search.connect('search-changed', () => this.refresh());
    // The entry would keep Escape for itself.
    this._search.connect('stop-search', () => {
      if (this._search.text === '') this.activate_action('window.close', null);
      else this._search.text = '';
    });
    this._forget_all.connect('clicked', () => void this.forgetAll());
    this.connect('map', () => this.refresh());
  }

  /** Does nothing until the page is shown, so that the answers are not read before then. */
  refresh(): void {
    if (!this.get_mapped()) return;
    const {answers, remembers} = this.userRules;
    const found = answers.search(this._search.text ?? '', MAX_ROWS + 1);
    const {answers: total, hasTableChoices} = answers.count();
    this._remember.active = remembers;
    this._group.description = remembers
      ? _('Each settles the same question about that person, here and on the command line.')
      : _('They are not used while remembering is off.');

    const isEmpty = total === 0 && !hasTableChoices;
    if (hasFocusWithin(this._rows) || (isEmpty && hasFocusWithin(this._tools)))
      (isEmpty ? this._remember : this._search).grab_focus();
    for (const row of childrenOf(this._rows)) this._rows.remove(row);
    for (const answer of found.slice(0, MAX_ROWS)) this._rows.append(this.rowFor(answer));
    this._rows.visible = found.length > 0;
    this._tools.visible = !isEmpty;

    const {problems} = answers;
    this._problems.label = problems.map(describeProblem).join('\n');
    this._problems.visible = problems.length > 0;
    this._note.label = describeList(total, found.length, hasTableChoices);
    this._note.visible = this._note.label !== '' && !(isEmpty && problems.length > 0);
  }

  private rowFor(answer: RememberedAnswer): Adw.ActionRow {
    const {title, subtitle} = describeAnswer(answer);
    const row = new Adw.ActionRow({
      title: escaped(title),
      subtitle: escaped(subtitle),
      focusable: false,
    });
    const forget = (): void => {
      const change = answer.forget();
      // Translators: {name} is the name of a person, or of two.
      const text = fill(_('Answer for “{name}” forgotten'), {name: title});
      this.toaster.show(text, () => change.undo());
    };
    // Translators: {name} is the name of a person, or of two.
    const label = fill(_('Forget the Answer for “{name}”'), {name: title});
    row.add_suffix(iconButton('user-trash-symbolic', label, forget));
    setAccessibleName(row, title);
    return row;
  }

  private async forgetAll(): Promise<void> {
    const response = await this.dialogs.ask({
      heading: _('Forget All Answers?'),
      body: _(
        'The questions will be asked again, and the columns and languages that you chose for tables will be forgotten too. Your spellings stay.',
      ),
      responses: {forget: _('_Forget All')},
      destructive: 'forget',
    });
    if (!response) return;
    this.toaster.dismiss();
    this.userRules.answers.forgetAll();
  }
}
