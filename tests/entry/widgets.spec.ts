import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName, upperCase} from '../../src/nameify.js';
import {groupsOfFour} from '../support/formatters.js';
import {backspace, stateOf, textOf, type} from '../support/gtk.js';

Adw.init();
const name = personName({locale: 'en'});
const {Entry, Text, SearchEntry, PasswordEntry, EditableLabel, SpinButton} = Gtk;

for (const Widget of [
  Entry,
  Text,
  SearchEntry,
  PasswordEntry,
  EditableLabel,
  SpinButton,
  Adw.EntryRow,
]) {
  describe(`A formatter on ${Widget.$gtype.name}`, () => {
    let widget, handle;
    beforeEach(() => {
      widget = new Widget();
      widget.set_text('');
      textOf(widget).editable = true;
      handle = attachFormatter(widget, name);
    });

    it('formats typing', () => {
      type(widget, 'joHn doee');
      backspace(widget);
      expect([stateOf(widget), handle.typed]).toEqual(['John Doe|', 'joHn doe']);
    });

    it('formats set_text and the text property', () => {
      widget.set_text('ann lee');
      expect(stateOf(widget)).toBe('|Ann Lee');
      widget.text = 'bob4';
      expect(stateOf(widget)).toBe('|Bob');
      widget.set_text('42');
      expect([widget.text, handle.typed]).toEqual(['', '42']);
    });

    for (const [title, target] of [
      ['the widget', () => widget],
      ['its delegate', () => textOf(widget)],
    ]) {
      it(`formats insert_text and delete_text on ${title}, away from the selection`, () => {
        type(widget, 'ona lee');
        widget.select_region(4, 6);
        expect(target().insert_text('le', -1, 0)).toBe(2);
        expect(stateOf(widget)).toBe('Leona ^Le|e');
        target().insert_text('-éva!!', 5, -1);
        expect(stateOf(widget)).toBe('Leona ^Le|e-Éva');
        target().delete_text(0, 1);
        expect(stateOf(widget)).toBe('Eona ^Le|e-Éva');
        target().delete_text(8, -1);
        expect([stateOf(widget), handle.typed]).toEqual(['Eona ^Le|e', 'eona lee']);
      });
    }
  });
}

describe('A formatter and the buffer', () => {
  it('formats text that was there before attaching, and keeps the selection', () => {
    const entry = new Gtk.Entry({text: 'maß nehmen'});
    entry.select_region(4, 6);
    const handle = attachFormatter(entry, upperCase());
    expect([stateOf(entry), handle.typed]).toEqual(['MASS ^NE|HMEN', 'maß nehmen']);
    expect(handle.undo()).toBe(false);
  });

  it('leaves text unformatted rather than lose some at max-length', () => {
    const entry = new Gtk.Entry({text: '12345678', max_length: 8});
    attachFormatter(entry, groupsOfFour);
    expect(entry.text).toBe('12345678');
    entry.delete_text(0, 1);
    expect(entry.text).toBe('2345 678');
  });

  it('follows a swapped buffer, and lets go of the old one', () => {
    const entry = new Gtk.Entry({text: 'ann'});
    const handle = attachFormatter(entry, name);
    const old = entry.buffer;
    entry.buffer = Gtk.EntryBuffer.new('bob', -1);
    old.set_text('cy', -1);
    entry.set_position(-1);
    type(entry, ' lee');
    expect([stateOf(entry), handle.typed, old.text]).toEqual(['Bob Lee|', 'bob lee', 'cy']);
  });

  it('formats edits made on the buffer itself', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, name);
    entry.buffer.set_text('ann marie', -1);
    entry.buffer.insert_text(0, 'joxx', 2);
    entry.buffer.delete_text(5, 1);
    expect([entry.text, handle.typed]).toEqual(['Joannmarie', 'joannmarie']);
  });

  it('shares a buffer with a plain entry and with another formatted one', () => {
    const buffer = new Gtk.EntryBuffer();
    const [first, second, plain] = [0, 1, 2].map(() => new Gtk.Entry({buffer}));
    attachFormatter(first, name);
    attachFormatter(second, name);
    type(first, 'ann ');
    second.set_position(-1);
    type(second, 'lee ');
    plain.set_position(-1);
    type(plain, 'cy');
    expect(buffer.text).toBe('Ann Lee Cy');
  });

  it('ignores typing, but not the program, while not editable', () => {
    const entry = new Gtk.Entry({editable: false});
    attachFormatter(entry, name);
    entry.set_text('ann');
    entry.set_position(-1);
    textOf(entry).emit('insert-at-cursor', 'x');
    backspace(entry);
    expect(entry.text).toBe('Ann');
  });
});
