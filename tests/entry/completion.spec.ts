import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName, upperCase} from '../../src/nameify.js';
import {showWindow} from '../support/gtk.js';
import {sleep, until} from '../support/process.js';
import {press, typeKeys} from '../support/xdotool.js';
import {shows} from './helpers.js';

describe("With real keys, an entry's completion", () => {
  let entry, handle, window;
  async function setUp(properties) {
    const model = Gtk.ListStore.new([GObject.TYPE_STRING]);
    for (const name of [
      'Johnathan Lee',
      'bell hooks',
      'Louis XIV',
      'ZED',
      'danah boyd',
      'Dana Ray',
    ])
      model.set(model.append(), [0], [name]);
    entry = new Gtk.Entry();
    handle = attachFormatter(entry, personName({locale: 'en'}));
    entry.completion = new Gtk.EntryCompletion({model, ...properties});
    entry.completion.set_text_column(0);
    window = await showWindow(entry, new Gtk.Entry());
  }
  afterEach(() => window.destroy());

  describe('inline', () => {
    beforeEach(() => setUp({inline_completion: true, popup_completion: false}));

    it('suggests at every key', async () => {
      for (const [i, key] of [...'johnat'].entries()) {
        await press(key);
        await shows(entry, `${'Johnathan Lee'.slice(0, i + 1)}^${'Johnathan Lee'.slice(i + 1)}|`);
      }
      await press('BackSpace');
      await shows(entry, 'Johnat|');
      await typeKeys('on');
      await shows(entry, 'Johnaton|');
    });

    it('suggests a name in small letters as it is stored, and leaves no trace of it', async () => {
      await typeKeys('be');
      await shows(entry, 'be^ll hooks|');
      await typeKeys('n');
      await shows(entry, 'Ben|');
      await press('ctrl+z');
      await shows(entry, '|');
    });

    it('keeps a suggestion that is accepted, or typed to its end', async () => {
      for (const keys of ['bel\t', 'bell hooks\t']) {
        handle.load('');
        entry.grab_focus();
        await typeKeys(keys);
        await until(() => window.get_focus() !== entry.get_delegate());
        expect([entry.text, handle.value]).toEqual(['bell hooks', 'bell hooks']);
      }
    });

    it('suggests nothing after a deletion or a load', async () => {
      await typeKeys('xjohn');
      await press('Home', 'Delete');
      await shows(entry, '|John');
      handle.load('Louis');
      await sleep(100);
      await shows(entry, 'Louis|');
    });

    it('suggests with any other formatter', async () => {
      handle.formatter = upperCase();
      await typeKeys('ze');
      await shows(entry, 'ZE^D|');
    });
  });

  describe('in a popup', () => {
    const popup = () =>
      until(() => [...entry].some((child) => child instanceof Gtk.Popover && child.get_mapped()));

    it('gives the chosen name as it is stored, as one step to undo', async () => {
      await setUp({});
      await typeKeys('be');
      await popup();
      await press('Down', 'Return');
      await shows(entry, 'bell hooks|');
      handle.finish();
      expect(handle.value).toBe('bell hooks');
      handle.undo();
      await shows(entry, 'Be|');
    });

    it('shows each row as it is stored, with inline-selection', async () => {
      await setUp({inline_selection: true});
      await typeKeys('da');
      await popup();
      await press('Down');
      await shows(entry, 'da^nah boyd|');
      await press('Down');
      await shows(entry, 'Da^na Ray|');
      await press('Up', 'v');
      await shows(entry, 'Dav|');
    });
  });
});
