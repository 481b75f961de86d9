import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {Preferences} from '../../../src/app/preferences/preferences.js';
import {readClipboard} from '../../support/gtk.js';
import {readFile, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

describe("The window's name field", () => {
  let app;
  beforeEach(async () => (app = await new Driver().start()));
  afterEach(() => app.stop());
  const shows = (text) => eventually(() => app.window.field.entry.text, text);
  const spellings = () => app.userRules.store.read();

  it('has the focus at the start, formats, and copies', async () => {
    await typeKeys('joHn doe ');
    await shows('John Doe ');
    await press('ctrl+shift+c');
    await until(async () => (await readClipboard()) === 'John Doe');
  });

  it('says why a key is refused, and takes it with Keep as Typed', async () => {
    await typeKeys('bell hooks2');
    await until(() => labelsIn(app.window).some((text) => text.startsWith('“2” is not')));
    await press('ctrl+k', '2');
    await shows('bell hooks2');
    await press('Return');
    await eventually(
      () => app.rows(),
      [['bell hooks2', 'Unchanged · Added', 'Or:', 'Bell Hooks2']],
    );
  });

  it('follows the language, in the list too', async () => {
    await typeKeys('ismail\rirem');
    await shows('Irem');
    const [languages] = find(app.window, Gtk.DropDown);
    const names = Array.from({length: languages.model.get_n_items()}, (_, i) =>
      languages.model.get_string(i),
    );
    languages.selected = names.indexOf('Turkish');
    await shows('İrem');
    await eventually(() => app.names(), ['İsmail']);
  });

  it('offers other spellings, stores one, and takes that back', async () => {
    await typeKeys('ian macdonald');
    await shows('Ian MacDonald');
    const other = 'Ian Macdonald';
    await app.click(other);
    await shows(other);
    await app.click('Always Spell It This Way');
    await eventually(spellings, [other]);
    await press('ctrl+a');
    await typeKeys('IAN MACDONALD');
    await until(() => app.window.field.formatting.typed === 'IAN MACDONALD');
    await shows(other);
    await app.click('Undo');
    await eventually(spellings, []);
  });

  it('undoes its own typing first, and then the list', async () => {
    await typeKeys('ann\rbob');
    await shows('Bob');
    await press('ctrl+z');
    await shows('');
    expect(app.names()).toEqual(['Ann']);
    await press('ctrl+z');
    await eventually(() => app.names(), []);
  });

  it('picks up spellings that another program stores', async () => {
    await typeKeys('bell hooks');
    await shows('Bell Hooks');
    GLib.file_set_contents(app.userRules.store.path, 'bell hooks\n');
    await shows('bell hooks');
  });

  it('reports a spellings file that it cannot read, and leaves it alone', async () => {
    const {path} = app.userRules.store;
    GLib.file_set_contents(path, Uint8Array.of(0x41, 0xff));
    await app.click('Close', await app.dialog());
    await app.active();
    await typeKeys('ann');
    await press('ctrl+d');
    expect((await app.dialog()).body).toContain(path);
    expect([...GLib.file_get_contents(path)[1]]).toEqual([0x41, 0xff]);
  });

  it('has its spellings listed, added and removed in Preferences', async () => {
    await app.userRules.teach('<b>A</b> & B');
    await press('ctrl+comma');
    const preferences = await app.dialog(Preferences);
    await typeKeys('deVito\r');
    await until(() => labelsIn(preferences).includes('deVito'));
    expect(labelsIn(preferences)).toContain('<b>A</b> & B');
    await app.click('Remove “<b>A</b> & B”', preferences);
    await eventually(() => readFile(app.userRules.store.path), 'deVito\n');
  });
});
