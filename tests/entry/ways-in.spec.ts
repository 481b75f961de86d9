import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, pattern, personName} from '../../src/nameify.js';
import {date, groupsOfFour} from '../support/formatters.js';
import {commit, inputMethodOf, stateOf, textOf, type} from '../support/gtk.js';

const name = personName({locale: 'en'});

const Subclass = GObject.registerClass(
  class NameifySpecText extends Gtk.Text {
    prepend(text) {
      return super.insert_text(text, -1, 0);
    }
  },
);

describe('A call on a Gtk.Text', () => {
  const frozen = (text, work) => (text.freeze_notify(), work(), text.thaw_notify());
  for (const [title, prepare] of Object.entries({
    'through super': (text) => (value) => text.prepend(value),
    'on the prototype': (text) => (value) =>
      Gtk.Text.prototype.insert_text.call(text, value, -1, 0),
    'bound before attaching': (text) => {
      const bound = text.insert_text.bind(text);
      return (value) => bound(value, -1, 0);
    },
    'with notifications frozen': (text) => (value) =>
      frozen(text, () => text.insert_text(value, -1, 0)),
  })) {
    it(`${title} inserts where it says, and is no typing`, () => {
      const text = new Subclass();
      const prepend = prepare(text);
      const onRefused = jasmine.createSpy('onRefused');
      attachFormatter(text, name, {onRefused});
      type(text, 'ona');
      prepend('le#');
      expect(stateOf(text)).toBe('Leona|');
      text.set_position(0);
      prepend('e');
      expect(stateOf(text)).toBe('|Eleona');
      expect(onRefused).not.toHaveBeenCalled();
    });
  }

  it('of delete_text or set_text on the prototype is a step of its own', () => {
    const text = new Gtk.Text();
    const handle = attachFormatter(text, name);
    type(text, 'ann');
    Gtk.Text.prototype.delete_text.call(text, 0, 1);
    type(text, 'a');
    expect(stateOf(text)).toBe('Nna|');
    Gtk.Text.prototype.set_text.call(text, 'bob');
    expect(stateOf(text)).toBe('|Bob');
    handle.undo();
    expect(stateOf(text)).toBe('Nna|');
  });

  it('of delete_text is made even with notifications frozen', () => {
    const text = new Gtk.Text({text: 'ann'});
    attachFormatter(text, name);
    frozen(text, () => text.delete_text(0, -1));
    expect(text.text).toBe('');
  });

  it("on the prototype is no typing when a key's listener makes it", () => {
    // The first key is left to GTK, and the second is rewritten.
    for (const key of 'A b'.split(' ')) {
      const text = new Gtk.Text();
      const handle = attachFormatter(text, name);
      const id = text.connect('changed', () => {
        text.disconnect(id);
        Gtk.Text.prototype.insert_text.call(text, 'nn', -1, 1);
      });
      type(text, key);
      expect([handle.typed, text.get_position()]).toEqual([`${key}nn`, 1]);
    }
  });

  it('that was bound while attached still works after detach()', () => {
    for (const widget of [new Gtk.Text(), new Gtk.Entry()]) {
      const handle = attachFormatter(widget, name);
      const [setText, setBuffer, insert] = ['set_text', 'set_buffer', 'insert_text'].map((method) =>
        widget[method].bind(widget),
      );
      handle.detach();
      setText('ann');
      expect([insert('jo', -1, 0), widget.text]).toEqual([2, 'joann']);
      setBuffer(Gtk.EntryBuffer.new('bob', -1));
      expect(widget.text).toBe('bob');
    }
  });

  it('that changes nothing shown returns its position, and keeps the typed text', () => {
    const entry = new Gtk.Entry({text: 'ann'});
    const handle = attachFormatter(entry, name);
    expect([entry.insert_text('#é', 1, 1), handle.typed]).toEqual([2, 'a#nn']);
  });

  it('of insert-at-cursor is typing', () => {
    const text = new Gtk.Text();
    attachFormatter(text, date);
    for (const key of '251') text.emit('insert-at-cursor', key);
    expect(stateOf(text)).toBe('25/1|');
  });
});

describe("An input method's delete-surrounding", () => {
  let entry;
  const surrounding = (offset, length) =>
    inputMethodOf(textOf(entry)).emit('delete-surrounding', offset, length);
  const attach = (formatter, keys) => {
    entry = new Gtk.Entry();
    const handle = attachFormatter(entry, formatter);
    type(entry, keys);
    return handle;
  };

  it('joins into one undo step, as Backspace does', () => {
    const handle = attach(name, 'annie');
    for (let i = 0; i < 3; i++) surrounding(-1, 1);
    expect(stateOf(entry)).toBe('An|');
    handle.undo();
    expect(stateOf(entry)).toBe('Annie|');
  });

  for (const [title, formatter] of [
    ["one's own formatter", groupsOfFour],
    ['a pattern', pattern('#### ####')],
  ]) {
    it(`passes over a space that ${title} added, and a commit follows it`, () => {
      attach(formatter, '12345678');
      entry.set_position(5);
      surrounding(-1, 1);
      expect(stateOf(entry)).toBe('123|5 678');
      commit(entry, '0');
      expect(stateOf(entry)).toBe('1230| 5678');
      surrounding(0, 1);
      expect(stateOf(entry)).toBe('1230| 678');
    });
  }

  it('replaces a word, or text away from the caret, with the commit at the caret', () => {
    attach(name, 'ann jhon');
    surrounding(-4, 4);
    commit(entry, 'john');
    expect(stateOf(entry)).toBe('Ann John|');
    surrounding(-8, 4);
    commit(entry, 'ny');
    expect(stateOf(entry)).toBe('Johnny|');
  });

  it('retypes a letter', () => {
    attach(name, 'ian macdonald');
    entry.set_position(8);
    surrounding(-1, 1);
    commit(entry, 'd');
    expect(stateOf(entry)).toBe('Ian Macd|onald');
  });
});

describe('A key', () => {
  it('is typing in an entry that was not editable when attached', () => {
    const entry = new Gtk.Entry({editable: false});
    attachFormatter(entry, date);
    entry.editable = true;
    type(entry, '2512');
    expect(stateOf(entry)).toBe('25/12|');
  });

  it('that is rewritten moves the caret once', () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    const positions = [];
    entry.connect('notify::cursor-position', () => positions.push(entry.get_position()));
    type(entry, 'a');
    expect(positions).toEqual([1]);
  });

  it('that a later handler stops leaves the formatter working', () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    textOf(entry).connect('insert-text', (text, inserted) => {
      if (inserted === 'X') GObject.signal_stop_emission_by_name(text, 'insert-text');
    });
    type(entry, 'xa');
    expect(stateOf(entry)).toBe('A|');
  });
});
