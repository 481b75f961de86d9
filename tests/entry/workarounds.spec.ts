import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName} from '../../src/nameify.js';
import {backspace, listen, paste, showWindow, stateOf, textOf, type} from '../support/gtk.js';
import {sleep} from '../support/process.js';

const name = personName({locale: 'en'});

function entryWith(text, options) {
  const entry = new Gtk.Entry({text});
  return [entry, attachFormatter(entry, name, options)];
}

const stop = (entry, signal) =>
  textOf(entry).connect(signal, (text) => GObject.signal_stop_emission_by_name(text, signal));

describe('A rewritten paste', () => {
  it('has its caret right before listeners hear of it, and lets it go back later', async () => {
    const [entry] = entryWith('lee');
    const heard = [];
    entry.connect('notify::text', () => heard.push(stateOf(entry)));
    entry.connect('changed', () => heard.push(stateOf(entry)));
    entry.set_position(-1);
    await paste(entry, ' ann');
    expect(heard).toEqual(['Lee Ann|', 'Lee Ann|']);
    entry.set_position(3);
    expect(stateOf(entry)).toBe('Lee| Ann');
  });
});

describe('A selection that a refused paste puts back', () => {
  it('is still there once the X server has answered', async () => {
    const [entry] = entryWith('Ann Lee');
    const window = await showWindow(entry);
    const states = new Set();
    // The fault needs two steps to fall within one millisecond, so this tries often.
    for (let round = 0; round < 30; round++) {
      entry.select_region(4, -1);
      await paste(entry, '###');
      entry.get_display().sync();
      await sleep(10);
      states.add(stateOf(entry));
    }
    window.destroy();
    expect([...states]).toEqual(['Ann ^Lee|']);
  });
});

describe('What came to nothing is not taken for the next edit:', () => {
  it('Backspace at the start', async () => {
    const [entry, handle] = entryWith('ann');
    backspace(entry);
    entry.select_region(0, 1);
    await paste(entry, 'i');
    handle.undo();
    expect(stateOf(entry)).toBe('^A|nn');
  });

  it('a call that an earlier handler stopped', () => {
    const entry = new Gtk.Entry();
    const id = stop(entry, 'insert-text');
    const onRefused = jasmine.createSpy('onRefused');
    attachFormatter(entry, name, {onRefused});
    textOf(entry).insert_text('x', -1, 0);
    textOf(entry).disconnect(id);
    type(entry, '#');
    expect(onRefused).toHaveBeenCalledWith('#', 'formatter');
  });
});

describe('A call on the entry, while its text holds notifications back,', () => {
  it('is neither a paste nor the start of one', () => {
    const [entry] = entryWith('ona');
    entry.set_position(-1);
    textOf(entry).freeze_notify();
    entry.insert_text('le', -1, 0);
    expect(stateOf(entry)).toBe('Leona|');
    entry.delete_text(0, -1);
    expect(entry.text).toBe('');
    textOf(entry).thaw_notify();
  });
});

describe('A refused paste', () => {
  it('leaves a selection as it was, whichever end the caret is at', async () => {
    for (const [anchor, caret, state] of [
      [1, 2, 'A^n|n'],
      [2, 1, 'A|n^n'],
    ]) {
      const [entry] = entryWith('ann');
      entry.select_region(anchor, caret);
      await paste(entry, '#');
      expect(stateOf(entry)).toBe(state);
      textOf(entry).emit('insert-at-cursor', '#');
      expect(stateOf(entry)).toBe(state);
    }
  });

  it('does not hijack a later move of the caret', async () => {
    const entry = new Gtk.Entry({text: 'ann'});
    attachFormatter(entry, name);
    entry.set_position(1);
    await paste(entry, '#');
    entry.select_region(3, 1);
    expect(stateOf(entry)).toBe('A|nn^');
  });
});

describe('A handler on delete-text that was connected first', () => {
  it('may be disconnected, or stop a deletion', () => {
    const entry = new Gtk.Entry({text: 'Anne'});
    const text = textOf(entry);
    const id = text.connect('delete-text', () =>
      GObject.signal_stop_emission_by_name(text, 'delete-text'),
    );
    attachFormatter(entry, name);
    entry.delete_text(3, 4);
    expect(entry.text).toBe('Anne');
    text.disconnect(id);
    entry.delete_text(3, 4);
    expect(entry.text).toBe('Ann');
  });

  it('goes on hearing after a later handler has stopped a deletion', () => {
    const entry = new Gtk.Entry({text: 'Anne'});
    const heard = [];
    textOf(entry).connect('delete-text', (_text, start) => heard.push(start));
    attachFormatter(entry, name);
    const id = stop(entry, 'delete-text');
    entry.delete_text(3, 4);
    textOf(entry).disconnect(id);
    entry.delete_text(1, 2);
    entry.delete_text(2, 3);
    expect([heard, entry.text]).toEqual([[3, 1, 2], 'An']);
  });

  it('is owed nothing for an empty deletion', () => {
    const entry = new Gtk.Entry({text: 'Anne'});
    textOf(entry).connect('delete-text', () => {});
    attachFormatter(entry, name);
    const [later, heard] = [[], listen(entry)];
    textOf(entry).connect('delete-text', (_text, start, end) => later.push([start, end]));
    entry.delete_text(1, 1);
    type(entry, 'j');
    expect([later, heard.changed]).toEqual([[[0, 1]], ['Janne']]);
  });

  it('hears each deletion once, and then the letters that are recased', async () => {
    const entry = new Gtk.Entry({text: 'Joan Lee'});
    const heard = [];
    textOf(entry).connect('delete-text', (text, start, end) =>
      heard.push(text.get_chars(start, end)),
    );
    attachFormatter(entry, name);
    entry.set_position(-1);
    backspace(entry);
    entry.select_region(0, 1);
    await paste(entry, 'r');
    expect([heard, stateOf(entry)]).toEqual([['e', 'J', 'o', 'O'], 'R|oan Le']);
  });
});
