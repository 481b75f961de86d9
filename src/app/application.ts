import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import listsStyle from '../../data/lists.css';
import windowStyle from '../../data/style.css';
import {APP_ID, dataDir} from '../installation.js';
import {findSettings, schemaFolder} from '../storage/settings.js';
import {SpellingsStore} from '../storage/spellings-store.js';
import {addActions} from './widgets/actions.js';
import {ACCELERATORS} from './widgets/shortcuts.js';
import {UserRules} from '../storage/user-rules.js';
import {Window} from './window.js';

function loadStyle(display: Gdk.Display): void {
  const style = windowStyle + listsStyle;
  const provider = new Gtk.CssProvider();
  // load_from_data changed its arguments in GTK 4.10, and gave way to load_from_string in 4.12.
  const loader = provider as {
    load_from_string?(css: string): void;
    load_from_data(...args: unknown[]): void;
  };
  if (loader.load_from_string) loader.load_from_string(style);
  else if (loader.load_from_data.length === 2) loader.load_from_data(style, -1);
  else loader.load_from_data(new TextEncoder().encode(style));
  Gtk.StyleContext.add_provider_for_display(
    display,
    provider,
    Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION,
  );
}

function openSettings(): Gio.Settings | null {
  const settings = findSettings();
  if (!settings) console.warn(`Settings will not be kept: no compiled schema in ${schemaFolder()}`);
  return settings;
}

export class Application extends Adw.Application {
  static {
    GObject.registerClass({GTypeName: 'NameifyApplication'}, this);
  }

  private userRules: UserRules | undefined;

  constructor() {
    super({application_id: APP_ID, flags: Gio.ApplicationFlags.HANDLES_OPEN});
  }

  override vfunc_startup(): void {
    super.vfunc_startup();
    const display = Gdk.Display.get_default()!;
    loadStyle(display);
    // For a run from the build folder, or from a prefix that the desktop does not search.
    Gtk.IconTheme.get_for_display(display).add_search_path(`${dataDir()}/icons`);
    addActions(this, {quit: () => this.closeAll()});
    for (const [action, keys] of Object.entries(ACCELERATORS))
      this.set_accels_for_action(action, [...keys]);
  }

  override vfunc_activate(): void {
    (this.active_window ?? this.newWindow([])).present();
  }

  override vfunc_open(files: Gio.File[]): void {
    for (const file of files) {
      const window = this.mainWindows().find(({isBlank}) => isBlank) ?? this.newWindow(files);
      window.present();
      window.open(file);
    }
  }

  override vfunc_shutdown(): void {
    Gio.Settings.sync();
    super.vfunc_shutdown();
  }

  private newWindow(opening: readonly Gio.File[]): Window {
    const isFirst = !this.userRules;
    this.userRules ??= new UserRules(new SpellingsStore(), openSettings());
    const window = new Window(this, this.userRules);
    if (isFirst) window.offerUnsavedWork(opening);
    return window;
  }

  private mainWindows(): Window[] {
    return this.get_windows().filter((window) => window instanceof Window);
  }

  /** Not `quit()`: each window gets to ask about its unsaved work. */
  private closeAll(): void {
    for (const window of this.mainWindows()) window.close();
  }
}
