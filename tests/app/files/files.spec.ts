import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {isPortalFolder} from '../../../src/app/files/file-chooser.js';
import {showWindow} from '../../support/gtk.js';
import {readFile, sleep, until} from '../../support/process.js';
import {parkPointer, press, typeKeys, xdotool} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

const latin1 = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

describe("The window's files", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  async function lists(...names) {
    const show = () => (app.window.activate_action('table', null), app.names());
    await eventually(show, names);
  }

  it('are opened and saved under a new name through the file chooser', async () => {
    const path = app.file('a.txt', 'ANN LEE\n').get_path();
    await press('ctrl+o');
    await app.dialog(Gtk.FileChooserDialog);
    await press('ctrl+l');
    await typeKeys(path);
    await sleep(500);
    await press('Return');
    await lists('Ann Lee');
    await app.active();
    await press('ctrl+shift+s');
    await app.dialog(Gtk.FileChooserDialog);
    await sleep(500);
    await typeKeys('b\r');
    await eventually(() => app.window.title, 'b.txt');
    expect([readFile(path), readFile(`${app.dir}/b.txt`)]).toEqual(['ANN LEE\n', 'Ann Lee\n']);
  });

  it("are not offered a portal's folder to be saved in", () => {
    const folders = [`${GLib.get_user_runtime_dir()}/doc/1a2b`, `${app.dir}/doc/1a2b`];
    expect(folders.map((path) => isPortalFolder(Gio.File.new_for_path(path)))).toEqual([
      true,
      false,
    ]);
  });

  it('are opened by a drop, even on the name field, each in a window', async () => {
    const files = [app.file('a.txt', 'ANN LEE\n'), app.file('b.txt', 'Bob Ray\n')];
    const uri = new TextEncoder().encode(files.map((file) => `${file.get_uri()}\r\n`).join(''));
    const offers = ['text/uri-list', 'text/plain;charset=utf-8'].map((type) =>
      Gdk.ContentProvider.new_for_bytes(type, new GLib.Bytes(uri)),
    );
    const handle = new Gtk.Label({label: 'file'});
    handle.add_controller(new Gtk.DragSource({content: Gdk.ContentProvider.new_union(offers)}));
    const target = await xdotool('getactivewindow');
    const source = await showWindow(handle);
    const id = await xdotool('getactivewindow');
    await xdotool(
      'windowmove',
      '--sync',
      id,
      0,
      0,
      'mousemove',
      '--window',
      id,
      20,
      5,
      'mousedown',
      1,
    );
    for (const [window, x, y] of [
      [id, 60, 5],
      [id, 90, 5],
      [target, 300, 210],
      [target, 310, 210],
    ]) {
      await sleep(200);
      await xdotool('mousemove', '--window', window, x, y);
    }
    await app.sees('Drop to Open');
    await xdotool('mouseup', 1);
    // GTK 4.8 would go on to show a cell's tooltip after its window has gone.
    await parkPointer();
    await eventually(() => app.others().map(({title}) => title), ['b.txt']);
    await lists('Ann Lee');
    expect(app.window.field.entry.text).toBe('');
    expect(labelsIn(app.window)).not.toContain('Drop to Open');
    source.destroy();
  });

  it('are not opened over unsaved work without asking', async () => {
    const path = await app.open('a.txt', 'CY YOUNG\nANN LEE\n');
    await press('Delete');
    await lists('Ann Lee');
    const other = app.file('b.txt', 'Bob Ray\n');
    app.window.open(other);
    await app.click('Cancel', await app.dialog());
    await lists('Ann Lee');
    app.window.open(other);
    await app.click('Save', await app.dialog());
    await lists('Bob Ray');
    expect(readFile(path)).toBe('Ann Lee\n');
  });

  it('keep the window open until the user lets unsaved work go', async () => {
    await typeKeys('ann\r');
    await lists('Ann');
    await press('ctrl+w');
    await app.click('Cancel', await app.dialog());
    expect(app.window.visible).toBe(true);
    await app.active();
    await press('ctrl+w');
    await app.click('Discard', await app.dialog());
    await eventually(() => app.window.visible, false);
  });

  it('count as saved again when undo returns to what was saved', async () => {
    await app.open('a.txt', 'Ann Lee\n');
    await press('ctrl+l');
    await typeKeys('bob\r');
    await eventually(() => app.window.title, '• a.txt');
    await press('ctrl+z');
    await eventually(() => app.window.title, 'a.txt');
  });

  it('leave an empty window as it was if they cannot be read', async () => {
    const buttons = () => find(app.window, Gtk.Button).length;
    await app.sees('Language of the names');
    const count = buttons();
    app.window.open(Gio.File.new_for_path(`${app.dir}/absent.csv`));
    (await app.dialog()).close();
    await app.active();
    expect([app.window.title, buttons()]).toEqual(['Nameify', count]);
    await app.sees('Open a List');
    await typeKeys('ann lee\r');
    await eventually(() => app.names(), ['Ann Lee']);
  });

  it('leave the list as it was if they cannot be read', async () => {
    await app.open('a.txt', 'Ann Lee\n');
    app.window.open(app.file('b.pdf', '%PDF-1.7\n'));
    expect((await app.dialog()).heading).toBe('Could Not Open “b.pdf”');
    expect(app.window.title).toBe('a.txt');
    await lists('Ann Lee');
  });

  it('raise a question if their encoding is ambiguous', async () => {
    app.window.open(app.file('a.txt', latin1('ann lee\nali do\xf0an\n')));
    const dialog = await app.dialog();
    expect(labelsIn(dialog)).toContain('ali doğan');
    find(dialog, Adw.ActionRow)
      .find(({title}) => title === 'ali doðan')
      .activate();
    await app.click('Open', dialog);
    await lists('Ann Lee', 'Ali Doðan');
  });

  it('are saved as UTF-8, on request, if their encoding lacks a letter', async () => {
    const original = latin1('J\xdcRGEN M\xdcLLER\nFRAN\xc7OIS L\xc9VY\n');
    const path = await app.open('a.txt', original);
    await app.click('Add Name');
    app.window.field.entry.text = 'łucja nowak';
    await press('Return');
    await until(() => app.names().length === 3);
    await press('ctrl+s');
    const dialog = await app.dialog();
    expect(dialog.body).toContain('“Ł”');
    expect([...GLib.file_get_contents(path)[1]]).toEqual([...original]);
    await app.click('Save as UTF-8', dialog);
    await eventually(
      () => readFile(path).replace('\ufeff', ''),
      'Jürgen Müller\nFrançois Lévy\nŁucja Nowak\n',
    );
  });

  it('are not overwritten unasked if another program changed them', async () => {
    const path = await app.open('a.txt', 'ANN LEE\n');
    app.file('a.txt', 'Someone Else\n');
    await press('ctrl+s');
    const dialog = await app.dialog();
    expect(readFile(path)).toBe('Someone Else\n');
    await app.click('Overwrite', dialog);
    await eventually(() => readFile(path), 'Ann Lee\n');
  });

  it('are announced when another program changes them, and not when we do', async () => {
    const path = await app.open('a.txt', 'ANN LEE\n');
    await press('ctrl+s');
    await app.saves(path, 'Ann Lee\n');
    await sleep(700);
    expect(labelsIn(app.window)).not.toContain('Reload');
    app.file('a.txt', 'BOB RAY\n');
    await app.click('Reload');
    await lists('Bob Ray');
    expect(labelsIn(app.window)).not.toContain('Reload');
    GLib.unlink(path);
    await app.sees('moved or deleted');
  });

  it('keep their whole name in Save As, and join the recent files', async () => {
    const name = `${'long '.repeat(20)}é.txt`;
    const file = app.file(name, 'Ann Lee\n');
    app.window.open(file);
    await until(() => Gtk.RecentManager.get_default().has_item(file.get_uri()), 'a recent file');
    await press('ctrl+shift+s');
    const chooser = await app.dialog(Gtk.FileChooserDialog);
    expect(chooser.get_current_name()).toBe(name);
    await sleep(500);
    await press('Escape');
    await until(() => app.dialogs().length === 0);
  });

  it('may be contacts, whose whole name and parts change together', async () => {
    const card = (name) =>
      `BEGIN:VCARD\r\nVERSION:3.0\r\nN:${name};Ian;;;\r\nFN:Ian ${name}\r\nEND:VCARD\r\n`;
    const path = await app.open('a.vcf', card('MACDONALD'));
    await app.sees('1 person');
    await press('F2');
    await typeKeys('Mac Donald\r');
    await app.sees('Ready to Save');
    await press('ctrl+s');
    await app.saves(path, card('Mac Donald'));
  });

  it('show progress while they open, and can be cancelled', async () => {
    await app.open('a.txt', 'Ann Lee\n');
    app.window.open(app.file('big.txt', `First,Last\n${'MIN-HO,KIM\n'.repeat(2_000_000)}`));
    await app.click('Cancel');
    await until(() => !labelsIn(app.window).includes('Opening “big.txt”…'));
    expect([app.window.title, app.dialogs()]).toEqual(['a.txt', []]);
    await lists('Ann Lee');
  });
});
