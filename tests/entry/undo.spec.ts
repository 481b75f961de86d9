import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '../../src/nameify.js';
import {backspace, deleteForward, paste, stateOf, textOf, type} from '../support/gtk.js';
import {sleep} from '../support/process.js';

describe('Undo in a formatted entry', () => {
  let entry, handle;
  beforeEach(() => {
    entry = new Gtk.Entry();
    handle = attachFormatter(entry, personName({locale: 'en'}));
  });
  const all = (way) => {
    const states = [];
    while (handle[way]()) states.push(stateOf(entry));
    return states;
  };

  it('groups typing by word, both ways', () => {
    type(entry, 'ann marie lee');
    expect(all('undo')).toEqual(['Ann Marie|', 'Ann|', '|']);
    expect(all('redo')).toEqual(['Ann|', 'Ann Marie|', 'Ann Marie Lee|']);
    expect(handle.typed).toBe('ann marie lee');
  });

  it('restores what a deletion reformatted', () => {
    type(entry, 'ann');
    entry.set_position(0);
    deleteForward(entry);
    handle.undo();
    expect([stateOf(entry), handle.typed]).toEqual(['|Ann', 'ann']);
  });

  it('takes typing or pasting over a selection as one step, and restores the selection', async () => {
    type(entry, 'john');
    entry.select_region(3, 1);
    type(entry, 'ea');
    entry.select_region(0, 2);
    await paste(entry, 'se');
    expect(all('undo')).toEqual(['^Je|an', 'J|oh^n', '|']);
  });

  it('joins a run of Backspaces, but not typing after the caret moved', () => {
    type(entry, 'john');
    backspace(entry);
    backspace(entry);
    type(entry, 'e');
    entry.set_position(1);
    type(entry, 'o');
    expect(all('undo')).toEqual(['J|oe', 'Jo|', 'John|', '|']);
  });

  it('groups overwriting by word', () => {
    type(entry, 'john');
    entry.set_position(0);
    textOf(entry).overwrite_mode = true;
    type(entry, 'mar');
    expect(all('undo')).toEqual(['|John', '|']);
  });

  it('takes set_text and the text property as one step each', () => {
    type(entry, 'ann');
    entry.set_text('bob');
    entry.text = 'cy';
    expect(all('undo')).toEqual(['|Bob', 'Ann|', '|']);
  });

  it('keeps clearing apart from an insertion that comes later', async () => {
    type(entry, 'ann');
    entry.delete_text(0, -1);
    await sleep(5);
    entry.insert_text('bob', -1, 0);
    expect(all('undo')).toEqual(['|', 'Ann|', '|']);
  });

  it('makes no step of a refused key, which leaves redo as it was', () => {
    type(entry, 'ann lee');
    handle.undo();
    entry.select_region(0, 3);
    type(entry, '3');
    expect(all('redo')).toEqual(['Ann Lee|']);
  });

  it('forgets redo after a new edit', () => {
    type(entry, 'ann');
    handle.undo();
    type(entry, 'b');
    expect(handle.redo()).toBe(false);
  });

  for (const property of ['enable_undo', 'visibility']) {
    it(`keeps no history from before or while ${property} is off`, () => {
      type(entry, 'ann');
      entry[property] = false;
      type(entry, ' lee');
      expect(handle.undo()).toBe(false);
      entry[property] = true;
      expect(handle.undo()).toBe(false);
      type(entry, ' x');
      expect(all('undo')).toEqual(['Ann Lee|']);
    });
  }

  it('does nothing while the entry is not editable', () => {
    type(entry, 'ann');
    entry.editable = false;
    expect([handle.undo(), entry.text]).toEqual([false, 'Ann']);
  });

  it("keeps GTK's own undo from corrupting the text, and hands it back empty", () => {
    type(entry, 'ann');
    entry.set_position(0);
    deleteForward(entry);
    const nativeUndo = () => textOf(entry).activate_action('text.undo', null);
    nativeUndo();
    expect([entry.text, entry.enable_undo]).toEqual(['Nn', true]);
    handle.detach();
    type(entry, 'x');
    nativeUndo();
    nativeUndo();
    expect(entry.text).toBe('Nn');
  });
});
