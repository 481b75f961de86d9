import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {Preferences} from '../../../src/app/preferences/preferences.js';
import {readClipboard, setClipboard} from '../../support/gtk.js';
import {readFile, until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find, labelsIn} from '../driver.js';

// By name, some versions of xdotool send a function key with Alt held down.
const F1_CODE = 67;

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

  it('spells a person as the user has answered, but nobody else, and not against care', async () => {
    const spelled = async (text) => {
      app.window.field.showExactly('');
      await typeKeys(text);
      await until(() => app.window.field.formatting.typed === text);
      const isGuess = labelsIn(app.window).some((label) => label.includes('A guess'));
      return [app.window.field.entry.text, app.window.field.finished, isGuess];
    };
    await app.sees('Language of the names');
    await until(async () => (await spelled('ian macdonald'))[2]);
    const [guess] = await spelled('ian macdonald');
    const name = guess === 'Ian MacDonald' ? 'Ian Macdonald' : 'Ian MacDonald';
    app.userRules.answers.keep([{name, spelling: name.slice(4)}]);
    expect(await spelled('IAN MACDONALD')).toEqual([name, name, false]);
    expect(await spelled('ian  macdonald')).toEqual([name.replace(' ', '  '), name, false]);
    expect((await spelled(guess))[1]).toBe(guess);
    expect((await spelled('amy macdonald')).slice(1)).toEqual([guess.replace('Ian', 'Amy'), true]);
  });

  it('keeps what it refused on show until the name is added, and puts it back', async () => {
    await typeKeys('j0hn sm1th');
    await until(() => app.window.field.formatting.typed === 'jhn smth');
    await app.sees('“01” was left out');
    await app.click('Put It Back');
    await shows('j0hn sm1th');
    await typeKeys(' 4x lee');
    await app.sees('“4” was left out');
    await press('Return');
    await until(() => app.names()[0]?.startsWith('j0hn sm1th'));
    expect(labelsIn(app.window)).not.toContain('Put It Back');
  });

  it('names a pasted number whole, and adds the name without it', async () => {
    setClipboard('ann lee 555-0155');
    await press('ctrl+v');
    await app.sees('555-0155” was left out');
    await press('Return');
    await eventually(() => app.names(), ['Ann Lee']);
    await app.sees('was “ann lee”');
  });

  it('puts back what it dropped from a paste', async () => {
    setClipboard('j0hn doe');
    await press('ctrl+v');
    await app.click('Put It Back');
    await shows('j0hn Doe');
  });

  it('takes anything with Keep as Typed', async () => {
    await typeKeys('bell hooks');
    await press('ctrl+k', '2', 'Return');
    await eventually(() => app.names(), ['bell hooks2']);
  });

  it('says that it is guessing, and has the other spelling on one key', async () => {
    await typeKeys('ian macdonald');
    await until(() => app.window.field.formatting.typed === 'ian macdonald');
    await app.sees('A guess');
    const other =
      app.window.field.entry.text === 'Ian MacDonald' ? 'Ian Macdonald' : 'Ian MacDonald';
    await press('ctrl+t');
    await shows(other);
    expect(labelsIn(app.window).join()).not.toContain('A guess');
    await press('Return');
    await eventually(() => app.names(), [other]);
  });

  it('hands several pasted lines to the list, which then asks its questions', async () => {
    await typeKeys('ann lee\r');
    await eventually(() => app.names(), ['Ann Lee']);
    setClipboard('BOB RAY\nIAN MACDONALD\n');
    await press('ctrl+v');
    await until(() => app.names().length === 3);
    await press('ctrl+1');
    await app.sees('1 person');
  });

  it('follows the language, in the list too', async () => {
    await typeKeys('ismail\rirem');
    await shows('Irem');
    await app.sees('Language of the names');
    const [languages] = find(app.window, Gtk.DropDown);
    const names = Array.from({length: languages.model.get_n_items()}, (_, i) =>
      languages.model.get_string(i),
    );
    languages.selected = names.indexOf('Turkish');
    await shows('İrem');
    await eventually(() => app.names(), ['İsmail']);
  });

  it('stores a spelling, and Ctrl+Z takes that back before any typing', async () => {
    await press('ctrl+k');
    await typeKeys('bell hooks');
    await shows('bell hooks');
    await app.click('Remember This Spelling');
    await app.click('Remember', await app.dialog());
    await eventually(spellings, ['bell hooks']);
    await app.active();
    await press('ctrl+z');
    await eventually(spellings, []);
    await shows('bell hooks');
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
    await app.click('Remember', await app.dialog());
    await until(() => app.dialogs().some(({body}) => body.includes(path)));
    expect([...GLib.file_get_contents(path)[1]]).toEqual([0x41, 0xff]);
  });

  it('has a guide on F1', async () => {
    await press(F1_CODE);
    const texts = labelsIn(await app.dialog(Gtk.Window));
    expect(texts).toContain('Get a list right');
    expect(texts.filter((text) => /[*`[]|\b_/.test(text))).toEqual([]);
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
