import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '../../src/nameify.js';
import {listen, setClipboard, showWindow, stateOf, textOf} from '../support/gtk.js';
import {run, sleep, until} from '../support/process.js';
import {press, typeKeys, xdotool} from '../support/xdotool.js';

describe('With real key and pointer events, a formatted entry', () => {
  let entry, other, handle, window;
  beforeEach(async () => {
    [entry, other] = [new Gtk.Entry(), new Gtk.Entry()];
    handle = attachFormatter(entry, personName({locale: 'en'}));
    window = await showWindow(entry, other);
  });
  afterEach(() => window.destroy());

  async function shows(state) {
    await until(() => stateOf(entry) === state).catch(() => {});
    expect(stateOf(entry)).toBe(state);
  }

  async function pointAt(widget, position) {
    const text = textOf(widget);
    const [{origin}] = text.compute_cursor_extents(position);
    const [, x, y] = text.translate_coordinates(window, origin.x, text.get_height() / 2);
    const id = await xdotool('getactivewindow');
    await xdotool('mousemove', '--window', id, Math.round(x) + 1, Math.round(y));
    await sleep(100);
  }

  async function drag(from, start, to, end) {
    await pointAt(from, start);
    await xdotool('mousedown', 1);
    await sleep(200);
    for (const [widget, position] of [
      [from, start + 2],
      [to, end + 1],
      [to, end],
    ])
      await pointAt(widget, position);
    await xdotool('mouseup', 1);
  }

  it('keeps up with keys that arrive with no delay', async () => {
    await typeKeys("joHn doe ludwig van beethoven macie mcbride-o'dwyer");
    await shows("John Doe Ludwig van Beethoven Macie McBride-O'Dwyer|");
  });

  it('edits mid-text, deletes words and overwrites', async () => {
    await typeKeys('annmarie lee');
    await press('ctrl+BackSpace', 'Home', 'Right', 'Right', 'Right', 'minus');
    await shows('Ann-|Marie ');
    await press('Home', 'Delete', 'Insert', 'e', '3', 'm');
    await shows('Em|-Marie ');
  });

  it('emits changed once for a key over a selection, and never for a refused one', async () => {
    await typeKeys('john doe');
    await press('shift+Left', 'shift+Left', 'shift+Left');
    await shows('John |Doe^');
    const heard = listen(entry);
    await press('0', 'x', 'Home', 'Insert', '3', 'Right');
    await shows('J|ohn X');
    expect(heard.changed).toEqual(['John X']);
  });

  it('undoes and redoes by its keys', async () => {
    await typeKeys('ann marie');
    await press('shift+Home', 'x', 'ctrl+z');
    await shows('|Ann Marie^');
    await press('ctrl+z', 'ctrl+z', 'ctrl+shift+z');
    await shows('Ann|');
    await press('ctrl+y');
    await shows('Ann Marie|');
  });

  it('cuts and pastes', async () => {
    await typeKeys('john lee');
    await press('Home', 'shift+Right', 'ctrl+x');
    await shows('|Ohn Lee');
    setClipboard('ann j');
    await press('ctrl+v');
    await shows('Ann J|ohn Lee');
  });

  it('takes dead keys and leaves pre-edit text alone', async () => {
    const preedits = [];
    textOf(entry).connect('preedit-changed', (_text, preedit) => preedits.push(preedit));
    await run(['setxkbmap', 'us', 'intl']);
    try {
      await press('dead_acute', 'e', 'v', 'a', 'space');
      await shows('Éva |');
    } finally {
      await run(['setxkbmap', 'us', '']);
    }
    await press('ctrl+shift+u', 'f', '8');
    await until(() => preedits.at(-1) === 'uf8');
    expect(stateOf(entry)).toBe('Éva |');
    await press('space', 'y');
    await shows('Éva Øy|');
  });

  it('pastes at a middle click', async () => {
    entry.get_settings().gtk_enable_primary_paste = true;
    entry.text = 'ann lee';
    other.text = 'marie ';
    other.grab_focus_without_selecting();
    await press('Home', 'shift+End');
    await until(() => stateOf(other) === '^marie |');
    await pointAt(entry, 4);
    await xdotool('click', 2);
    await shows('Ann Marie |Lee');
  });

  it('takes a drop where it lands', async () => {
    entry.text = 'ann lee';
    other.text = 'marie3 ';
    other.grab_focus();
    await drag(other, 1, entry, 4);
    await shows('|Ann Marie Lee');
    expect(handle.typed).toBe('ann marie3 lee');
  });

  it('undoes a move of its own text in one step', async () => {
    entry.text = 'marie ann lee smith';
    entry.select_region(0, 6);
    await drag(entry, 1, entry, 10);
    await shows('|Ann Marie Lee Smith');
    handle.undo();
    expect(stateOf(entry)).toBe('^Marie |Ann Lee Smith');
  });
});
