import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/spellings-page.ui';
import {_, fill} from '../../i18n.js';
import {excerpt, printable} from '../../messages/printable.js';
import {describeProblem} from '../../messages/problems.js';
import type {Dialogs} from '../widgets/dialogs.js';
import type {Toaster} from '../widgets/toaster.js';
import type {UserRules} from '../../storage/user-rules.js';
import {
  childrenOf,
  escaped,
  hasFocusWithin,
  iconButton,
  setAccessibleName,
  templateOf,
} from '../widgets/widgets.js';

/** Rows are slow to build, so a longer list is narrowed by typing. */
const MAX_ROWS = 100;

/** Lists, adds and removes the user's spellings. */
export class SpellingsPage extends Adw.PreferencesPage {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifySpellingsPage',
        Template: templateOf(template),
        InternalChildren: ['entry', 'rows', 'note'],
      },
      this,
    );
  }

  declare private readonly _entry: Adw.EntryRow;
  declare private readonly _rows: Gtk.ListBox;
  declare private readonly _note: Gtk.Label;

  constructor(
    private readonly userRules: UserRules,
    private readonly toaster: Toaster,
    private readonly dialogs: Dialogs,
  ) {
    super();
    this._entry.connect('apply', () => this.attempt(() => this.teach()));
    this._entry.connect('changed', () => userRules.spellings.length > MAX_ROWS && this.refresh());
    this.refresh();
  }

  /** The entry, which is to have the focus at first. */
  get entry(): Gtk.Widget {
    return this._entry;
  }

  refresh(): void {
    const {spellings, problem, store} = this.userRules;
    const wanted = spellings.length > MAX_ROWS ? this._entry.text!.trim().toLowerCase() : '';
    const listed = spellings
      .filter((spelling) => spelling.toLowerCase().includes(wanted))
      .sort(new Intl.Collator().compare)
      .slice(0, MAX_ROWS);
    if (hasFocusWithin(this._rows) && !hasFocusWithin(this._entry)) this._entry.grab_focus();
    for (const row of childrenOf(this._rows).slice(1)) this._rows.remove(row);
    for (const spelling of listed) this._rows.append(this.rowFor(spelling));

    const notes = [
      // Translators: {path} is the place of a file.
      fill(_('They are kept in {path}, which you can also edit yourself.'), {
        path: printable(store.path),
      }),
    ];
    if (spellings.length === 0) notes.unshift(_('No spellings yet.'));
    if (listed.length < spellings.length)
      notes.unshift(_('Not all are listed. Type above to find one.'));
    this._note.label = problem ? describeProblem(problem) : notes.join(' ');
    this._note.css_classes = [problem ? 'error' : 'dim-label'];
  }

  private rowFor(spelling: string): Adw.ActionRow {
    const row = new Adw.ActionRow({title: escaped(excerpt(spelling)), focusable: false});
    // Translators: {name} is a stored spelling.
    const title = fill(_('Remove “{name}”'), {name: excerpt(spelling)});
    row.add_suffix(
      iconButton('user-trash-symbolic', title, () => this.attempt(() => this.forget(spelling))),
    );
    setAccessibleName(row, excerpt(spelling));
    return row;
  }

  private async teach(): Promise<void> {
    const spelling = this._entry.text!.trim();
    if (spelling !== '') await this.userRules.teach(spelling);
    this._entry.text = '';
    this._entry.grab_focus();
  }

  private async forget(spelling: string): Promise<void> {
    await this.userRules.forget(spelling);
    // Translators: {name} is a name.
    const text = fill(_('“{name}” removed'), {name: excerpt(spelling)});
    this.toaster.show(text, () => this.attempt(() => this.userRules.teach(spelling)));
  }

  private attempt(work: () => Promise<void>): void {
    void work().catch((error) =>
      this.dialogs.reportFailure(_('Could Not Change Your Spellings'), error),
    );
  }
}
