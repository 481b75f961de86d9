import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import '../support/gtk.js';
import {Application} from '../../src/app/application.js';
import {NameRow} from '../../src/app/table/name-row.js';
import {UserRules} from '../../src/storage/user-rules.js';
import {childrenOf} from '../../src/app/widgets/widgets.js';
import {Window} from '../../src/app/window.js';
import {SpellingsStore} from '../../src/storage/spellings-store.js';
import {sleep, tempDir, until} from '../support/process.js';

let application;

export const descendants = (widget) => [widget, ...childrenOf(widget).flatMap(descendants)];
export const find = (widget, Type) =>
  descendants(widget).filter((found) => found instanceof Type && found.get_mapped());
export const labelsIn = (widget) => find(widget, Gtk.Label).map((label) => label.get_text());

/** Waits for a value, then expects it, so that a failure shows what came instead. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => {});
  expect(read()).toEqual(expected);
}

/** The app's real window in this process, with its own spellings file, read as a user reads it. */
export class Driver {
  dir = tempDir();

  async start() {
    if (!application) {
      application = new Application();
      application.flags |= Gio.ApplicationFlags.NON_UNIQUE;
      application.register(null);
      Gtk.Settings.get_default().gtk_enable_animations = false;
    }
    this.userRules = new UserRules(new SpellingsStore(`${this.dir}/spellings.txt`), null);
    this.userRules.chooseLanguage('en');
    this.window = new Window(application, this.userRules);
    this.window.present();
    await this.active();
    return this;
  }

  stop() {
    this.userRules.stopWatching();
    for (const dialog of this.dialogs()) dialog.close();
    this.window.dismantle();
  }

  async active(window = this.window) {
    await until(() => window.is_active, 'a window to get the keyboard');
    await sleep(50);
    return window;
  }

  file(name, content) {
    GLib.file_set_contents(`${this.dir}/${name}`, content);
    return Gio.File.new_for_path(`${this.dir}/${name}`);
  }

  async open(name, content) {
    const file = this.file(name, content);
    this.window.open(file);
    await until(() => this.window.title.includes(name));
    await sleep(100);
    return file.get_path();
  }

  /** Each row's labels, from the top. */
  rows() {
    const rows = descendants(this.window).filter((row) => row instanceof NameRow);
    const visible = (widget) =>
      widget.visible ? [widget, ...childrenOf(widget).flatMap(visible)] : [];
    const texts = (row) =>
      visible(row)
        .filter((label) => label instanceof Gtk.Label || label instanceof Gtk.Inscription)
        .map((label) => (label.get_text() ?? '').replace(/\u2068|\u2069|\ufe0e/g, ''));
    return rows.sort((a, b) => a.cell - b.cell).map(texts);
  }

  names() {
    return this.rows().map(([name]) => name);
  }

  dialogs() {
    return Gtk.Window.list_toplevels().filter(
      (window) => window.visible && window.transient_for === this.window,
    );
  }

  async dialog(Type = Adw.MessageDialog) {
    return this.active(
      await until(() => this.dialogs().find((window) => window instanceof Type), 'a dialog'),
    );
  }

  /** Presses the button that shows `label`, or has it as its tooltip. */
  async click(label, within = this.window) {
    const matches = (button) => button.tooltip_text === label || labelsIn(button).includes(label);
    const button = await until(() => find(within, Gtk.Button).find(matches), `a "${label}" button`);
    expect(button.is_sensitive()).toBe(true);
    button.emit('clicked');
    await sleep(50);
  }
}
