import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {formula, rows, xlsx} from '../../lists/formats/workbook/helpers.js';
import {bytesAt} from '../../storage/helpers.js';
import {readFile, sleep, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

describe('Nothing happens to a file by accident:', () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());

  async function saveAs(name) {
    await app.dialog(Gtk.FileChooserDialog);
    await sleep(500);
    await press('ctrl+a');
    await typeKeys(`${name}\r`);
  }

  it('Undo leads back to the original, past later saves, and Redo saves again', async () => {
    const path = await app.open('a.txt', 'ANN LEE\nBOB RAY\n');
    await press('ctrl+s');
    await app.saves(path, 'Ann Lee\nBob Ray\n');
    await press('Delete', 'ctrl+s');
    await app.saves(path, 'Bob Ray\n');
    await press('ctrl+z');
    await eventually(() => app.names(), ['Ann Lee', 'Bob Ray']);
    expect(readFile(path)).toBe('Bob Ray\n');
    await press('ctrl+z');
    await app.saves(path, 'ANN LEE\nBOB RAY\n');
    await app.sees('Restored the original');
    expect(app.window.title).toBe('• a.txt');
    await press('ctrl+shift+z');
    await app.saves(path, 'Ann Lee\nBob Ray\n');
  });

  it("Undo does not overwrite another program's changes", async () => {
    const path = await app.open('a.txt', 'ANN LEE\n');
    await press('ctrl+s');
    await app.sees('Saved');
    app.file('a.txt', 'Someone Else\n');
    await press('ctrl+z');
    expect((await app.dialog()).heading).toBe('Could Not Save “a.txt”');
    expect(readFile(path)).toBe('Someone Else\n');
  });

  it('Undo leaves alone the file that was left by Save As', async () => {
    const path = await app.open('a.txt', 'ANN LEE\nBOB RAY\n');
    await press('Delete', 'ctrl+s');
    await app.saves(path, 'Bob Ray\n');
    await press('ctrl+shift+s');
    await saveAs('b.txt');
    await app.sees('Saved “b.txt”');
    await app.active();
    await press('ctrl+z');
    await eventually(() => app.names(), ['Ann Lee', 'Bob Ray']);
    expect([readFile(path), readFile(`${app.dir}/b.txt`)]).toEqual(['Bob Ray\n', 'Bob Ray\n']);
  });

  it('closing asks nothing if the user has done nothing, or has undone it', async () => {
    const path = await app.open('a.txt', 'ANN LEE\nBOB RAY\n');
    await press('Delete', 'ctrl+z', 'ctrl+w');
    await until(() => !app.window.visible, 'the window to close');
    expect(readFile(path)).toBe('ANN LEE\nBOB RAY\n');
  });

  it('Escape cancels a long opening, and the keys go back to the field', async () => {
    await press('Tab', 'Tab', 'Tab');
    app.window.open(app.file('big.txt', `First,Last\n${'MIN-HO,KIM\n'.repeat(2_000_000)}`));
    await app.sees('Cancel');
    await press('Escape');
    await until(() => !labelsIn(app.window).includes('Cancel'));
    await typeKeys('ann');
    await eventually(() => [app.window.title, app.window.field.entry.text], ['Nameify', 'Ann']);
  });

  it("Save As refuses another format's extension, and exports a workbook as CSV", async () => {
    await app.open('a.xlsx', xlsx({A: rows(['Name', 'Id'], ['ANN LEE', 'x'])}));
    await press('ctrl+shift+s');
    await saveAs('b.ods');
    await app.click('Save As…', await app.dialog());
    await saveAs('b.csv');
    await eventually(() => app.window.title, 'b.csv');
    expect(readFile(`${app.dir}/b.csv`)).toMatch(/Name,Id\r?\nAnn Lee,x/);
    expect(GLib.file_test(`${app.dir}/b.ods`, GLib.FileTest.EXISTS)).toBeFalse();
  });

  it('a formula that minds case is named before the workbook is saved', async () => {
    const book = xlsx({A: rows(['Name', 'Same'], ['ANN LEE', formula('EXACT(A2,"ANN LEE")')])});
    const path = await app.open('a.xlsx', book);
    await press('ctrl+s');
    expect((await app.dialog()).body).toContain('A!B2');
    await press('Return');
    await app.active();
    expect(bytesAt(path)).toEqual(book);
    await press('ctrl+s');
    await app.click('Save Anyway', await app.dialog(Adw.MessageDialog));
    await eventually(() => app.window.title, 'a.xlsx');
  });

  it('a list with nothing to ask opens on its people, and is then a recent file', async () => {
    await app.open('recent one.txt', 'Ann Lee\n');
    expect(app.names()).toEqual(['Ann Lee']);
    await press('ctrl+n');
    await app.sees('recent one.txt');
    expect(app.window.get_focus().is_ancestor(app.window.field.entry)).toBeTrue();
    find(app.window, Gtk.ListBoxRow)
      .find((row) => labelsIn(row).includes('recent one.txt'))
      .activate();
    await eventually(() => app.names(), ['Ann Lee']);
  });
});
