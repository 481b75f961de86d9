import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import '../support/gtk.js';
import {Application} from '../../src/app/application.js';
import {UserRules} from '../../src/storage/user-rules.js';
import {LazyRow} from '../../src/app/widgets/lazy-row.js';
import {closeMenu} from '../../src/app/widgets/menus.js';
import {childrenOf} from '../../src/app/widgets/widgets.js';
import {Window} from '../../src/app/window.js';
import {SpellingsStore} from '../../src/storage/spellings-store.js';
import {readFile, sleep, tempDir, until} from '../support/process.js';
import {parkPointer} from '../support/xdotool.js';

let application;

export const descendants = (widget) => [widget, ...childrenOf(widget).flatMap(descendants)];
export const find = (widget, Type) =>
  descendants(widget).filter((found) => found instanceof Type && found.get_mapped());
export const labelsIn = (widget) => find(widget, Gtk.Label).map((label) => label.get_text());

const textsIn = (widget) =>
  find(widget, Gtk.Inscription).map(({text}) =>
    (text ?? '').replace(/\u200e|\u2068|\u2069|\ufe0e/g, ''),
  );

/** Waits for a value, then expects it, so that a failure shows what came instead. */
export async function eventually(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => {});
  expect(read()).toEqual(expected);
}

/** The app's real window in this process, with its own spellings file, read as a user reads it. */
export class Driver {
  dir = tempDir();
  language = 'en';

  async start() {
    if (!application) {
      application = new Application();
      application.flags |= Gio.ApplicationFlags.NON_UNIQUE;
      application.register(null);
      Gtk.Settings.get_default().gtk_enable_animations = false;
    }
    await parkPointer();
    this.userRules = new UserRules(new SpellingsStore(`${this.dir}/spellings.txt`), null);
    this.userRules.chooseLanguage(this.language);
    this.window = new Window(application, this.userRules);
    this.window.present();
    await this.active();
    return this;
  }

  stop() {
    this.userRules.stopWatching();
    for (const dialog of this.dialogs()) dialog.close();
    closeMenu(this.window);
    for (const window of [...this.others(), this.window]) window.dismantle();
  }

  /** Ends the window as a kill would, and starts another with the same files. */
  async restart() {
    await this.userRules.answers.idle();
    this.stop();
    await this.start();
  }

  /** The app's other windows. */
  others() {
    return application.get_windows().filter((one) => one instanceof Window && one !== this.window);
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

  /** The texts of the rows that a list shows, from the top: by default the table's. */
  rows(view = find(this.window, Gtk.ColumnView)[0]) {
    const rows = new Map();
    for (const cell of view ? find(view, LazyRow) : [])
      rows.set(cell.row, [...(rows.get(cell.row) ?? []), ...textsIn(cell)]);
    return [...rows].sort(([a], [b]) => a - b).map(([, texts]) => texts);
  }

  names() {
    return this.rows().map(([name]) => name);
  }

  /** The people below a question. */
  people() {
    const view = find(this.window, Gtk.ListView).find((one) => one.has_css_class('people'));
    return view ? this.rows(view) : [];
  }

  sees(text) {
    return until(() => labelsIn(this.window).some((label) => label.includes(text)), text);
  }

  saves(path, expected) {
    return eventually(() => readFile(path), expected);
  }

  async resize(width) {
    this.window.set_default_size(width, 640);
    await until(() => this.window.get_width() <= width, 'the window to shrink');
    await sleep(200);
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
