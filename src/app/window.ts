import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../i18n.js';
import {APP_ID} from '../installation.js';
import type {UserRules} from '../storage/user-rules.js';
import {FieldRules} from './field/field-rules.js';
import {LanguageChooser} from './field/language-chooser.js';
import type {NameField} from './field/name-field.js';
import {COMMANDS, type Command, type Shell, commandsFor} from './workspace/shell.js';
import {addActions, bindKeys, onKeys} from './widgets/actions.js';
import {BreakpointLayout} from './widgets/breakpoint-layout.js';
import {copyText} from './widgets/clipboard.js';
import {dialogsOf} from './widgets/dialogs.js';
import {acceptFileDrops} from './widgets/file-drops.js';
import {logoutInhibitor} from './widgets/logout.js';
import {closeMenu} from './widgets/menus.js';
import {WINDOW_KEYS} from './widgets/shortcuts.js';
import {Toaster} from './widgets/toaster.js';
import {afterFirstFrame} from './widgets/widgets.js';
import {WindowFrame} from './window-frame.js';
import {restoreSize, storeSize} from './window-size.js';
import type {Workspace} from './workspace/workspace.js';

const [MIN_SIZE, WIDTH, HEIGHT] = [360, 860, 640];

/** A window starts with its name field alone, and loads the workspace once it is on screen. */
export class Window extends Adw.ApplicationWindow {
  static {
    GObject.registerClass({GTypeName: 'NameifyWindow'}, this);
  }

  private readonly frame = new WindowFrame();
  readonly field: NameField = this.frame.field;
  private readonly dialogs = dialogsOf(this);
  private readonly toaster = new Toaster(this.frame.toasts);
  private readonly commands: Record<string, Gio.SimpleAction>;
  private readonly unsubscribe: () => void;
  /** Undefined until it is loaded; `work` waits for that. */
  private workspace: Workspace | undefined;
  private loading: Promise<Workspace> | undefined;
  private readonly fieldRules: FieldRules;
  private underWay = 0;
  private readonly breakpoints: BreakpointLayout = new BreakpointLayout(
    () => this.visible && this.workspace?.setWidth(this.breakpoints.width),
  );

  constructor(
    application: Adw.Application,
    private readonly userRules: UserRules,
  ) {
    super({application, title: 'Nameify', default_width: WIDTH, default_height: HEIGHT});
    this.set_size_request(MIN_SIZE, MIN_SIZE);
    if (userRules.settings) restoreSize(this, userRules.settings);
    this.fieldRules = new FieldRules(userRules);
    this.frame.set_layout_manager(this.breakpoints);
    this.content = this.frame;
    this.setUpField();
    this.commands = addActions(
      this,
      Object.fromEntries(
        COMMANDS.map((name) => [name, () => this.work((workspace) => workspace.run(name))]),
      ),
    );
    this.enable(commandsFor({room: true}));
    bindKeys(this, WINDOW_KEYS);
    const cancel = (): boolean =>
      this.frame.busy.cancel() || (this.workspace?.cancelReading() ?? false);
    onKeys(this, {Escape: cancel}, Gtk.PropagationPhase.CAPTURE);

    this.unsubscribe = userRules.subscribe(() => {
      this.fieldRules.changed();
      this.work((workspace) => workspace.applyRules());
    });
    this.connect('close-request', () => {
      closeMenu(this);
      this.work(async (workspace) => (await workspace.mayClose()) && this.dismantle());
      return true;
    });
    afterFirstFrame(this, () => {
      this.icon_name = APP_ID;
      acceptFileDrops(this, this.frame.dropArea, ([first, ...others]) => {
        this.open(first!);
        for (const file of others) this.newWindow().open(file);
      });
      this.field.options.append(new LanguageChooser(this.fieldRules));
      this.work((workspace) => workspace.files.reportSpellings());
    });
  }

  /** Whether a file can be opened here without disturbing anything. */
  get isBlank(): boolean {
    return !this.workspace?.document.draft && this.underWay === 0;
  }

  open(file: Gio.File): void {
    this.work((workspace) => workspace.open(file));
  }

  /** For the app's first window. `opening` are the files that the app was started with. */
  offerUnsavedWork(opening: readonly Gio.File[]): void {
    afterFirstFrame(this, () => this.work((workspace) => workspace.files.start(opening)));
  }

  /** Closes the window without asking, and leaves any unsaved work to be offered again. */
  dismantle(): void {
    if (this.userRules.settings) storeSize(this, this.userRules.settings);
    this.unsubscribe();
    this.toaster.dismantle();
    this.workspace?.dismantle();
    this.destroy();
  }

  private newWindow(): Window {
    const window = new Window(this.application as Adw.Application, this.userRules);
    window.present();
    return window;
  }

  private setUpField(): void {
    const {field} = this;
    field.setUp(this.fieldRules, {
      remember: (name) => this.work((workspace) => workspace.fieldCommands.remember(name)),
      list: (text) => this.work((workspace) => workspace.transfers.paste(text)),
      undoOrRedo: (way) => this.work((workspace) => workspace.fieldCommands.undoOrRedo(way)),
    });
    const actions = addActions(this, {
      'add-name': () => {
        const name = field.take();
        if (name) this.work((workspace) => workspace.add([name]));
      },
      'copy-name': () => {
        copyText(this, field.finished);
        this.toaster.show(_('Name copied'));
      },
    });
    const enable = (): void => {
      actions['add-name'].enabled = actions['copy-name'].enabled = field.entry.text!.trim() !== '';
    };
    enable();
    field.entry.connect('changed', enable);
    field.entry.connect('activate', () => actions['add-name'].activate(null));
    field.entry.grab_focus();
  }

  /** Runs a task with the workspace, in the order asked for. */
  private work(task: (workspace: Workspace) => unknown): void {
    // Most of the program is the workspace's, and the window starts sooner without it.
    this.loading ??= import('./workspace/workspace.js').then(({Workspace}) => {
      this.workspace = new Workspace(this.shell());
      this.workspace.setWidth(this.breakpoints.width);
      return this.workspace;
    });
    this.attempt(this.loading.then(task));
  }

  private attempt(task: Promise<unknown>): void {
    this.underWay++;
    void task
      .catch((error) => this.dialogs.reportFailure(_('Something Went Wrong'), error))
      .finally(() => this.underWay--);
  }

  private enable(commands: readonly Command[]): void {
    for (const name of COMMANDS) this.commands[name]!.enabled = commands.includes(name);
  }

  private shell(): Shell {
    const {userRules, fieldRules, frame, field, dialogs, toaster} = this;
    return {
      ...{userRules, fieldRules, frame, field, dialogs, toaster},
      isInFront: () => this === this.application?.active_window,
      setTitle: (title) => this.set_title(title),
      inhibitLogout: logoutInhibitor(this, _('There is unsaved work')),
      restoreElsewhere: (found) =>
        this.newWindow().work((workspace) => workspace.files.restore(found)),
      enable: (commands) => this.enable(commands),
      attempt: (task) => this.attempt(task),
    };
  }
}
