import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '../../src/nameify.js';
import {showWindow} from '../support/gtk.js';
import {until} from '../support/process.js';
import {press, typeKeys} from '../support/xdotool.js';
import {pasteByKeys, shows, times} from './helpers.js';

describe('With real keys, a name', () => {
  let entry, window, refused;
  beforeEach(async () => {
    [entry, refused] = [new Gtk.Entry(), []];
    attachFormatter(entry, personName({locale: 'en'}), {onRefused: (text) => refused.push(text)});
    window = await showWindow(entry, new Gtk.Entry());
  });
  afterEach(() => window.destroy());

  it('takes a word that is typed over its initial', async () => {
    await typeKeys('john q adams');
    await press(...times(6, 'Left'), 'shift+Left');
    await typeKeys('quincy');
    await shows(entry, 'John Quincy| Adams');
    await press('ctrl+z');
    await shows(entry, 'John Q| Adams');
  });

  it('is typed afresh over its only letter', async () => {
    await press('j', 'Tab', 'shift+Tab');
    await shows(entry, '^J|');
    await typeKeys('jane');
    await shows(entry, 'Jane|');
  });

  it('takes the end of a word again, after Backspace or in overwrite mode', async () => {
    await typeKeys('ian mcdonld smith');
    await press(...times(6, 'Left'), ...times(5, 'BackSpace'));
    await typeKeys('donald');
    await shows(entry, 'Ian McDonald| Smith');
    await press(...times(6, 'Left'), 'Insert');
    await typeKeys('dowell');
    await shows(entry, 'Ian McDowell| Smith');
  });

  it('takes it with Caps Lock too', async () => {
    await typeKeys('Johnathan Lee');
    await press(...times(4, 'Left'), ...times(7, 'BackSpace'), 'Caps_Lock', 'h', 'n', 'Caps_Lock');
    await shows(entry, 'John| Lee');
  });

  it('is all that is kept of a paste', async () => {
    for (const text of ['ann lee <ann@example.org>', 'Ann Lee 555-0134', 'ann_lee']) {
      const count = refused.length;
      await press('ctrl+a');
      await pasteByKeys(text);
      await until(() => refused.length > count);
      await shows(entry, 'Ann Lee|');
    }
    expect(refused).toEqual(['<ann@example.org>', '555-0134', '_']);
  });
});
