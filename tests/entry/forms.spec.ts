import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, pattern, personName} from '../../src/nameify.js';
import {date} from '../support/formatters.js';
import {listen, setClipboard, showWindow, stateOf, textOf} from '../support/gtk.js';
import {sleep, until} from '../support/process.js';
import {press, typeKeys} from '../support/xdotool.js';

describe('In a form, with real keys,', () => {
  let entry, other, handle, window, activated, refused;
  beforeEach(async () => {
    [entry, other, activated, refused] = [new Gtk.Entry(), new Gtk.Entry(), [], []];
    entry.connect('activate', ({text}) => activated.push(text));
    window = await showWindow(entry, other);
    handle = attachFormatter(entry, personName({locale: 'en'}), {
      onRefused: (text) => refused.push(text),
    });
  });
  afterEach(() => window.destroy());

  async function shows(state) {
    await until(() => stateOf(entry) === state).catch(() => {});
    expect(stateOf(entry)).toBe(state);
  }
  const times = (count, key) => Array(count).fill(key);

  describe('a correction', () => {
    it('sticks, by selecting or by deleting, through undo and finishing', async () => {
      await typeKeys('ian macdonald deconcini');
      await press(...times(6, 'Left'), 'BackSpace', 'C', ...times(10, 'Left'), 'shift+Right', 'd');
      await shows('Ian Macd|onald DeConcini');
      await press('End', 's', 'ctrl+z', 'space', 'Return');
      await until(() => activated.length > 0);
      expect(activated).toEqual(['Ian Macdonald DeConcini']);
    });

    it('of a deleted first letter counts the second time', async () => {
      await typeKeys('danah boyd');
      await press('Home', 'Delete', 'd');
      await shows('D|anah Boyd');
      await press('BackSpace', 'd');
      await shows('d|anah Boyd');
    });

    it('is kept by another personName, and while disabled', async () => {
      await typeKeys('danah ismail');
      await press('Home', 'shift+Right', 'd');
      await shows('d|anah Ismail');
      handle.enabled = false;
      handle.formatter = personName({locale: 'tr'});
      handle.enabled = true;
      expect(entry.text).toBe('danah İsmail');
    });
  });

  it('no part of a name is dropped', async () => {
    await typeKeys('Priya d/o Raman & Jason Smith 3rd (she/her) @ j4o ann@x');
    await until(() => entry.text.endsWith('x'));
    expect([entry.text.toLowerCase(), refused]).toEqual([
      'priya d/o raman & jason smith 3rd (she/her) @ jo annx',
      ['4', '@'],
    ]);
  });

  describe('a name', () => {
    beforeEach(async () => {
      await typeKeys(' louis xi');
      await shows(' Louis Xi|');
    });

    it('is finished by Enter, before any listener and in one step', async () => {
      const heard = listen(entry);
      await press('Return');
      await until(() => activated.length > 0);
      expect([activated, heard.changed]).toEqual([['Louis XI'], ['Louis XI']]);
      await press('ctrl+z');
      await shows(' Louis Xi|');
    });

    it('is finished by a program that activates the entry', () => {
      entry.emit('activate');
      expect(entry.text).toBe('Louis XI');
    });

    it('is finished by going to another widget, before others hear of that', async () => {
      const [focus, left] = [new Gtk.EventControllerFocus(), []];
      const id = focus.connect('leave', () => left.push(entry.text));
      entry.add_controller(focus);
      // A controller knows of the focus only once it has come in.
      other.grab_focus();
      entry.grab_focus();
      handle.undo();
      await shows(' Louis Xi|');
      await press('Tab');
      await until(() => left.length > 0);
      focus.disconnect(id);
      expect(left).toEqual(['Louis XI']);
    });

    it('is not finished while it cannot be edited, after detach(), or by closing', () => {
      entry.editable = false;
      other.grab_focus();
      entry.editable = true;
      entry.grab_focus();
      window.destroy();
      window.set_focus(null);
      handle.detach();
      handle.finish();
      expect(entry.text).toBe(' Louis Xi');
    });

    it('is not finished while an input method is composing', async () => {
      const preedits = [];
      textOf(entry).connect('preedit-changed', (_text, preedit) => preedits.push(preedit));
      await press('ctrl+shift+u', 'f');
      await until(() => preedits.at(-1) === 'uf');
      entry.emit('activate');
      expect(entry.text).toBe(' Louis Xi');
    });

    it('is not finished by switching windows', async () => {
      const second = await showWindow(new Gtk.Entry());
      second.destroy();
      await until(() => window.is_active);
      await typeKeys('menes');
      await shows(' Louis Ximenes|');
    });

    for (const [title, key] of [
      ['the context menu', 'Menu'],
      ['the emoji chooser', 'ctrl+period'],
    ]) {
      it(`is not finished by ${title}`, async () => {
        await press(key);
        const popover = await until(() =>
          [...textOf(entry)].find((child) => child instanceof Gtk.Popover && child.get_mapped()),
        );
        await sleep(300);
        await press('Down', 'Escape');
        await until(() => !popover.visible);
        await sleep(300);
        expect(entry.text).toBe(' Louis Xi');
      });
    }

    it('is undone and redone by the Undo and Redo keys', async () => {
      await press('Undo');
      await shows(' Louis|');
      await press('Redo');
      await shows(' Louis Xi|');
    });
  });

  for (const [title, formatter] of [
    ['a pattern', pattern('##/##/####')],
    ["one's own formatter", date],
  ]) {
    it(`overwriting steps over the separators of ${title}`, async () => {
      handle.formatter = formatter;
      await typeKeys('25122024');
      await press('Home', 'Insert');
      await typeKeys('0101');
      await shows('01/01|/2024');
      await typeKeys('/x19');
      await shows('01/01/19|24');
      expect(refused).toEqual(['x']);
    });
  }

  it('a pattern takes a pasted number, and says what it holds', async () => {
    handle.formatter = pattern('+91 ##### #####');
    setClipboard('+91-98765-43210');
    await press('ctrl+v');
    await shows('+91 98765 43210|');
    expect([handle.value, handle.complete]).toEqual(['9876543210', true]);
    await press('Home', ...times(4, 'Right'), 'Delete');
    await shows('+91 |87654 3210');
    expect([handle.value, handle.complete, refused]).toEqual(['876543210', false, []]);
  });
});
