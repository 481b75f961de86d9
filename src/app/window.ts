import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import mainMenu from '../../data/ui/main-menu.ui';
import template from '../../data/ui/window.ui';
import {_} from '../i18n.js';
import {APP_ID} from '../installation.js';
import type {Problem} from '../lists/problem.js';
import type {Filter} from '../lists/tally.js';
import {describeProblem} from '../messages/problems.js';
import {BusyBar} from './busy-bar.js';
import {acceptFileDrops} from './clipboard.js';
import {ask, reportFailure} from './dialogs.js';
import {Document, displayName} from './document.js';
import {FileCommands} from './file-commands.js';
import {Jobs} from './jobs.js';
import {LanguageChooser} from './language-chooser.js';
import {type CommandHost, ListCommands} from './list-commands.js';
import {ListPane} from './list-pane.js';
import {NameField} from './name-field.js';
import {Toaster} from './toaster.js';
import type {UserRules} from './user-rules.js';
import {
  afterFirstFrame,
  hasFocusWithin,
  menuFrom,
  setAccessibleName,
  templateOf,
} from './widgets.js';
import {installActions} from './window-actions.js';
import {restoreSize, storeSize} from './window-size.js';

export class Window extends Adw.ApplicationWindow implements CommandHost {
  static {
    for (const type of [NameField, BusyBar]) GObject.type_ensure(type.$gtype);
    GObject.registerClass(
      {
        GTypeName: 'NameifyWindow',
        Template: templateOf(template),
        Children: ['field'],
        InternalChildren: ['heading', 'menu_button', 'toasts', 'busy', 'list_slot', 'empty'],
      },
      this,
    );
  }

  declare readonly field: NameField;
  declare private readonly _heading: Adw.WindowTitle;
  declare private readonly _menu_button: Gtk.MenuButton;
  declare private readonly _toasts: Adw.ToastOverlay;
  declare private readonly _busy: BusyBar;
  declare private readonly _list_slot: Adw.Bin;
  declare private readonly _empty: Adw.StatusPage;
  readonly window = this;
  readonly document: Document;
  readonly files: FileCommands;
  readonly commands = new ListCommands(this);
  pane: ListPane | undefined;
  private readonly jobs = new Jobs((progress) => this._busy.follow(progress));
  private readonly filter = Gio.SimpleAction.new_stateful(
    'filter',
    new GLib.VariantType('s'),
    GLib.Variant.new_string('all'),
  );
  private readonly enableActions: () => void;
  private readonly unsubscribe: () => void;
  private languages: LanguageChooser | undefined;
  private readonly toaster: Toaster;
  private reported: Problem | undefined;
  private underWay = 0;

  constructor(
    application: Adw.Application,
    readonly userRules: UserRules,
  ) {
    super({application});
    if (userRules.settings) restoreSize(this, userRules.settings);
    this.toaster = new Toaster(this._toasts);
    this.document = new Document(this.jobs, userRules, () => this.refresh());
    this.files = new FileCommands(this, this.document, (text) => this.toast(text));
    this.field.setUp(userRules.rules, {
      teach: (spelling) => this.attempt(() => this.commands.teachSpelling(spelling)),
      lines: (text) => this.attempt(() => this.commands.paste(text)),
    });
    this.enableActions = installActions(this);
    this.add_action(this.filter);
    this.filter.connect('notify::state', () => this.refresh());
    acceptFileDrops(this, (file) => this.open(file));
    setAccessibleName(this._menu_button.get_first_child()!, _('Main Menu'));

    this.unsubscribe = userRules.subscribe(() => {
      this.languages?.refresh();
      this.field.useRules(userRules.rules);
      this.attempt(() => this.document.review());
      this.reportSpellings();
    });
    this.connect('close-request', () => {
      this.attempt(() => this.closeIfSaved());
      return true;
    });
    this.field.entry.grab_focus();
    this.refresh();
    afterFirstFrame(this, () => {
      this.icon_name = APP_ID;
      this._menu_button.menu_model = menuFrom(mainMenu);
      this.field.options.append((this.languages = new LanguageChooser(userRules)));
      this.reportSpellings();
    });
  }

  /** Whether a file can be opened here without disturbing anything. */
  get isBlank(): boolean {
    return !this.document.draft && this.underWay === 0;
  }

  open(file: Gio.File): void {
    this.attempt(() => this.files.open(file));
  }

  attempt(work: () => Promise<unknown>): void {
    this.underWay++;
    void work()
      .catch((error) => reportFailure(this, _('Something Went Wrong'), error))
      .finally(() => this.underWay--);
  }

  toast(text: string, undo?: () => void): void {
    this.toaster.show(text, undo);
  }

  showRow(row: number, isNew: boolean): void {
    if (isNew) this.filter.change_state(GLib.Variant.new_string('all'));
    this.pane?.list.goTo(row * this.document.draft!.columns.length, hasFocusWithin(this.pane));
  }

  /** Closes the window without asking. */
  dismantle(): void {
    if (this.userRules.settings) storeSize(this, this.userRules.settings);
    this.unsubscribe();
    this.toaster.dismiss();
    this.pane?.list.dismantle();
    this.destroy();
  }

  private refresh(): void {
    const {draft, file, isUnsaved} = this.document;
    const name = file ? displayName(file) : draft && _('New List');
    this._heading.title = this.title = name ? `${isUnsaved ? '• ' : ''}${name}` : 'Nameify';
    this.enableActions();
    const hadFocus = hasFocusWithin(this._list_slot);
    const hadRow = this.pane?.list.focused !== undefined;
    const filter = this.filter.get_state()!.get_string()[0] as Filter;
    if (draft) (this.pane ??= new ListPane(this.commands)).display(draft, filter);
    else this.pane?.list.clear();
    this._list_slot.child = draft ? this.pane! : this._empty;
    const ranOut = hadRow && !draft?.tally.counts[filter];
    if (ranOut || (hadFocus && !hasFocusWithin(this._list_slot)))
      this.field.entry.grab_focus_without_selecting();
  }

  private reportSpellings(): void {
    const {problem} = this.userRules;
    const isNew = problem !== this.reported;
    this.reported = problem;
    if (problem && isNew && this === this.application.active_window)
      void ask(this, {heading: _('Could Not Read Your Spellings'), body: describeProblem(problem)});
  }

  private async closeIfSaved(): Promise<void> {
    await this.jobs.settle();
    if (await this.files.mayDiscard()) this.dismantle();
  }
}
