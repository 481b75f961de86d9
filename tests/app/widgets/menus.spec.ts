import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {until} from '../../support/process.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {Driver, eventually, find} from '../driver.js';

describe('An open menu gives the keyboard back', () => {
  let app;
  beforeEach(async () => {
    app = await new Driver().start();
    await app.open('a.csv', 'Id,Name\n1,Ann Lee\n');
    await press('ctrl+2');
    await eventually(() => app.names(), ['1']);
  });
  afterEach(() => app.stop());
  const hasMenu = (window) =>
    until(() => window.get_focus()?.get_ancestor(Gtk.Popover.$gtype), 'a menu');

  async function expectKeyboard() {
    await app.active();
    await press('ctrl+l');
    await until(() => app.window.field.get_mapped(), 'the name field');
    await typeKeys('bob');
    await eventually(() => app.window.field.entry.text, 'Bob');
  }

  for (const [menu, key] of Object.entries({"a row's": 'Menu', 'the main one': 'F10'}))
    it(`when it is ${menu}, and its window is closed`, async () => {
      await press(key);
      await hasMenu(app.window);
      app.window.close();
      await until(() => !app.window.get_mapped(), 'the window to close');
      app.userRules.stopWatching();
      app = await new Driver().start();
      await expectKeyboard();
    });

  it('when its dialog is closed', async () => {
    await press('ctrl+i');
    const dialog = await app.dialog(Adw.Window);
    find(dialog, Adw.ComboRow)[0].activate();
    await hasMenu(dialog);
    dialog.close();
    await expectKeyboard();
  });

  it('when its row goes from under it', async () => {
    await press('Menu');
    await hasMenu(app.window);
    await app.resize(360);
    await expectKeyboard();
  });
});
