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
import {describeProblem} from '../messages/problems.js';
import {BusyBar} from './widgets/busy-bar.js';
import {acceptFileDrops} from './widgets/clipboard.js';
import {ask, reportFailure} from './widgets/dialogs.js';
import {LanguageChooser} from './field/language-chooser.js';
import {NameField} from './field/name-field.js';
import {Toaster} from './widgets/toaster.js';
import type {UserRules} from '../storage/user-rules.js';
import {afterFirstFrame, menuFrom, setAccessibleName, templateOf} from './widgets/widgets.js';
import {installActions} from './window-actions.js';
import {restoreSize, storeSize} from './window-size.js';
import type {Workspace} from './workspace.js';

export class Window extends Adw.ApplicationWindow {
  static {
    for (const type of [NameField, BusyBar]) GObject.type_ensure(type.$gtype);
    GObject.registerClass(
      {
        GTypeName: 'NameifyWindow',
        Template: templateOf(template),
        Children: ['field'],
        InternalChildren: ['menu_button', 'toasts', 'busy', 'list_slot'],
      },
      this,
    );
  }

  declare readonly field: NameField;
  declare private readonly _menu_button: Gtk.MenuButton;
  declare private readonly _toasts: Adw.ToastOverlay;
  declare private readonly _busy: BusyBar;
  declare private readonly _list_slot: Adw.Bin;
  readonly filter = Gio.SimpleAction.new_stateful(
    'filter',
    new GLib.VariantType('s'),
    GLib.Variant.new_string('all'),
  );
  readonly enableActions: () => void;
  /** Undefined until it is loaded; `work` waits for that. */
  workspace: Workspace | undefined;
  private loading: Promise<Workspace> | undefined;
  private readonly unsubscribe: () => void;
  private readonly toaster: Toaster;
  private languages: LanguageChooser | undefined;
  private reported: Problem | undefined;
  private underWay = 0;

  constructor(
    application: Adw.Application,
    readonly userRules: UserRules,
  ) {
    super({application});
    if (userRules.settings) restoreSize(this, userRules.settings);
    this.toaster = new Toaster(this._toasts);
    this.field.setUp(userRules, {
      teach: (spelling) => this.work(({commands}) => commands.teachSpelling(spelling)),
      lines: (text) => this.work(({commands}) => commands.paste(text)),
    });
    this.enableActions = installActions(this);
    this.enableActions();
    this.add_action(this.filter);
    acceptFileDrops(this, (file) => this.open(file));
    setAccessibleName(this._menu_button.get_first_child()!, _('Main Menu'));

    this.unsubscribe = userRules.subscribe(() => {
      this.languages?.refresh();
      this.field.reformat();
      this.work(({document}) => document.review());
      this.reportSpellings();
    });
    this.connect('close-request', () => {
      this.work(async ({jobs, files}) => {
        await jobs.settle();
        if (await files.mayDiscard()) this.dismantle();
      });
      return true;
    });
    this.field.entry.grab_focus();
    afterFirstFrame(this, () => {
      this.icon_name = APP_ID;
      this._menu_button.menu_model = menuFrom(mainMenu);
      this.field.options.append((this.languages = new LanguageChooser(userRules)));
      this.work(() => this.reportSpellings());
    });
  }

  /** Whether a file can be opened here without disturbing anything. */
  get isBlank(): boolean {
    return !this.workspace?.document.draft && this.underWay === 0;
  }

  open(file: Gio.File): void {
    this.work(({files}) => files.open(file));
  }

  /** Runs a task with the workspace, in the order asked for, and tells the user if it fails. */
  work(task: (workspace: Workspace) => unknown): void {
    // Half of the program is the workspace's, and the window starts sooner without it.
    this.loading ??= import('./workspace.js').then(
      ({Workspace}) => (this.workspace = new Workspace(this, this._list_slot, this._busy)),
    );
    this.underWay++;
    void this.loading
      .then(task)
      .catch((error) => reportFailure(this, _('Something Went Wrong'), error))
      .finally(() => this.underWay--);
  }

  toast(text: string, undo?: () => void): void {
    this.toaster.show(text, undo);
  }

  /** Closes the window without asking. */
  dismantle(): void {
    if (this.userRules.settings) storeSize(this, this.userRules.settings);
    this.unsubscribe();
    this.toaster.dismiss();
    this.workspace?.dismantle();
    this.destroy();
  }

  private reportSpellings(): void {
    const {problem} = this.userRules;
    const isNew = problem !== this.reported;
    this.reported = problem;
    if (problem && isNew && this === this.application.active_window)
      void ask(this, {heading: _('Could Not Read Your Spellings'), body: describeProblem(problem)});
  }
}
