import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {attachFormatter, personName, upperCase} from '../../src/nameify.js';
import {backspace, commit, listen, paste, stateOf, textOf, type} from '../support/gtk.js';
import {sleep} from '../support/process.js';

const name = personName({locale: 'en'});

for (const when of ['before', 'after']) {
  describe(`A listener connected ${when} the formatter`, () => {
    async function hears(act, expected) {
      const entry = new Gtk.Entry({text: 'Ann marie'});
      let heard = when === 'before' && listen(entry);
      attachFormatter(entry, name);
      heard ||= listen(entry);
      heard.changed.length = heard.notified.length = 0;
      entry.set_position(3);
      await act(entry);
      expect(heard.changed).toEqual(expected);
      expect(heard.notified.filter((text) => !expected.includes(text))).toEqual([]);
      expect(heard.notified.at(-1)).toBe(expected.at(-1));
    }

    it('hears a key once', () => hears((entry) => type(entry, 'a'), ['Anna Marie']));
    it('hears nothing of a refused key', () => hears((entry) => type(entry, '3'), []));
    it('hears a paste once', () => hears((entry) => paste(entry, 'a lee'), ['Anna Lee Marie']));
    it('hears a deletion that reformats once', () =>
      hears((entry) => (entry.set_position(4), backspace(entry)), ['Annmarie']));
    it('hears insert_text once', () =>
      hears((entry) => entry.insert_text('-', -1, 6), ['Ann Ma-Rie']));
    it('hears set_text as from a plain entry', () =>
      hears((entry) => entry.set_text('bob'), ['', 'Bob']));
    it("hears a swapped buffer's text formatted", () =>
      hears((entry) => entry.set_buffer(Gtk.EntryBuffer.new('bob', -1)), ['Bob']));
  });
}

describe('A listener', () => {
  /** Counts the calls of a listener that edits, and stops it if it would run for ever. */
  function listenAndEdit(entry, signal, edit) {
    const count = {calls: 0};
    const id = entry.connect(signal, () => ++count.calls < 50 && edit(id));
    return count;
  }

  for (const guard of ['blocks itself', 'is busy']) {
    it(`that sets the text while it ${guard} runs as often as on a plain entry`, () => {
      const [plain, formatted] = [false, true].map((attach) => {
        const entry = new Gtk.Entry();
        if (attach) attachFormatter(entry, upperCase());
        let busy = false;
        const count = listenAndEdit(entry, 'changed', (id) => {
          if (busy) return;
          busy = true;
          if (guard === 'blocks itself') entry.block_signal_handler(id);
          entry.set_text(entry.text.trim());
          if (guard === 'blocks itself') entry.unblock_signal_handler(id);
          busy = false;
        });
        type(entry, 'ab');
        commit(entry, 'c ');
        textOf(entry).emit('insert-at-cursor', 'd');
        return [count.calls, stateOf(entry).toUpperCase()];
      });
      expect(formatted).toEqual(plain);
      // Current GTK leaves the caret where the listener's set_text put it, at the start.
      expect(plain[1]).toBe(Gtk.get_minor_version() <= 8 ? 'ABCD|' : '|DC BA');
    });
  }

  for (const signal of ['changed', 'notify::text']) {
    for (const [title, insist] of [
      ['set_text', (entry) => entry.set_text(entry.text.toLowerCase())],
      ['the text property', (entry) => (entry.text = entry.text.toLowerCase())],
      ['insert_text', (entry) => entry.insert_text('#', -1, 0)],
    ]) {
      it(`on ${signal} that insists, by ${title}, on what the formatter undoes runs once`, () => {
        const entry = new Gtk.Entry();
        attachFormatter(entry, name);
        const count = listenAndEdit(
          entry,
          signal,
          () => /^[A-Z]/.test(entry.text) && insist(entry),
        );
        type(entry, 'a');
        expect([count.calls, stateOf(entry)]).toEqual([1, 'A|']);
      });
    }
  }

  for (const signal of ['changed', 'notify::text']) {
    for (const [title, insist] of [
      ['two calls', (entry, text) => (entry.delete_text(0, -1), entry.insert_text(text, -1, 0))],
      ['two properties', (entry, text) => ((entry.text = ''), (entry.text = text))],
      ['the buffer', (entry, text) => entry.buffer.set_text(text, -1)],
    ]) {
      it(`on ${signal} that insists by ${title} soon gets its way`, () => {
        const entry = new Gtk.Entry();
        attachFormatter(entry, upperCase());
        const count = listenAndEdit(entry, signal, () => entry.text === 'A' && insist(entry, 'a'));
        type(entry, 'a');
        expect(count.calls).toBeLessThan(15);
        expect(entry.text).toBe('a');
      });
    }
  }

  it('that sets the same text after each of many edits has it formatted each time', async () => {
    const entry = new Gtk.Entry({text: 'ann'});
    attachFormatter(entry, name);
    let busy = false;
    const reset = () => ((busy = true), entry.set_text('nobody'), (busy = false));
    entry.connect('changed', () => /^$|x/.test(entry.text) && !busy && reset());
    const cut = () => (entry.select_region(0, -1), backspace(entry));
    for (const act of [
      () => entry.set_text(''),
      () => (entry.set_position(1), type(entry, 'x')),
      cut,
    ]) {
      for (let i = 0; i < 5; i++) act();
      expect(entry.text).toBe('Nobody');
    }
    for (let i = 0; i < 5; i++) await sleep(5).then(() => entry.delete_text(0, -1));
    expect(entry.text).toBe('Nobody');
  });

  it('that trims a name leaves its stored case, and the case that it is typed in', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, name);
    listenAndEdit(entry, 'changed', (id) => {
      entry.block_signal_handler(id);
      const position = entry.get_position();
      entry.set_text(entry.text.trimStart());
      entry.set_position(position);
      entry.unblock_signal_handler(id);
    });
    handle.load(' bell');
    entry.set_position(-1);
    type(entry, ' de lima');
    expect([stateOf(entry), handle.typed]).toEqual(['bell de Lima|', 'bell de lima']);
  });

  it('that moves the caret between the halves of a replacement moves the new text too', () => {
    const [plain, formatted] = [false, true].map((attach) => {
      const entry = new Gtk.Entry({text: 'ABC'});
      if (attach) attachFormatter(entry, upperCase());
      entry.select_region(0, 1);
      entry.connect('changed', () => entry.set_position(1));
      type(entry, 'x');
      return stateOf(entry).toUpperCase();
    });
    expect(formatted).toBe(plain);
  });

  it('may edit the entry from `changed`', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, name);
    entry.connect('changed', () => entry.text === 'Bob' && entry.set_text('robert'));
    type(entry, 'bob');
    expect([entry.text, handle.typed]).toEqual(['Robert', 'robert']);
  });

  it('may detach the formatter from `changed`', () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, name);
    entry.connect('changed', () => handle.detach());
    type(entry, 'bob');
    expect(stateOf(entry)).toBe('Bob|');
  });

  it("that detaches during a key leaves none of our rewrites to GTK's undo", async () => {
    const entry = new Gtk.Entry();
    const handle = attachFormatter(entry, name);
    entry.connect('changed', () => entry.text === 'McD' && handle.detach());
    type(entry, 'mcd');
    await sleep(5);
    textOf(entry).activate_action('text.undo', null);
    expect([entry.text, entry.enable_undo]).toEqual(['McD', true]);
  });

  it('may attach another formatter from `changed`', () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    entry.connect('changed', () => entry.text === 'Bo' && attachFormatter(entry, upperCase()));
    type(entry, 'bob');
    expect(stateOf(entry)).toBe('BOB|');
  });

  it('on insert-text, connected later, gets only the formatted edit', () => {
    const entry = new Gtk.Entry();
    attachFormatter(entry, name);
    const inserted = [];
    textOf(entry).connect('insert-text', (_text, text) => inserted.push(text));
    type(entry, 'a3b');
    expect(inserted).toEqual(['A', 'b']);
  });

  it('on a two-way binding gets formatted text, and leaves the typed text alone', () => {
    const [entry, label] = [new Gtk.Entry(), new Gtk.Label({label: 'ann'})];
    const handle = attachFormatter(entry, name);
    const {BIDIRECTIONAL, SYNC_CREATE} = GObject.BindingFlags;
    label.bind_property('label', entry, 'text', BIDIRECTIONAL | SYNC_CREATE);
    expect(entry.text).toBe('Ann');
    entry.set_position(-1);
    type(entry, ' delgado');
    expect([label.label, handle.typed]).toEqual(['Ann Delgado', 'ann delgado']);
  });
});
