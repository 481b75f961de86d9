import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
import {NameEntry, attachFormatter, personName, upperCase} from '../../src/nameify.js';
import {backspace, listen, paste, showWindow, stateOf, textOf, type} from '../support/gtk.js';
import {DIST, until} from '../support/process.js';

const name = personName({locale: 'en'});

describe("A formatter's handle", () => {
  let entry, handle, refused;
  beforeEach(() => {
    entry = new Gtk.Entry();
    refused = [];
    handle = attachFormatter(entry, name, {onRefused: (...args) => refused.push(args)});
  });

  it('shows the text as typed, and refuses nothing, while disabled', () => {
    type(entry, 'bell hooks');
    entry.set_position(4);
    handle.enabled = false;
    type(entry, '2');
    expect([stateOf(entry), refused]).toEqual(['bell2| hooks', []]);
    handle.enabled = true;
    expect(stateOf(entry)).toBe('Bell| Hooks');
    handle.enabled = false;
    expect(entry.text).toBe('bell2 hooks');
  });

  it('takes another formatter, and keeps the typed text and the history', () => {
    type(entry, 'ismail ak');
    handle.formatter = personName({locale: 'tr'});
    expect(entry.text).toBe('İsmail Ak');
    handle.undo();
    expect(stateOf(entry)).toBe('İsmail|');
  });

  it('loads a stored name as one change, with nothing to undo', () => {
    type(entry, 'ann');
    const heard = listen(entry);
    handle.load('Jennifer 8. lee');
    expect([stateOf(entry), heard.changed]).toEqual(['Jennifer 8. lee|', ['Jennifer 8. lee']]);
    expect([handle.undo(), handle.value, refused]).toEqual([false, 'Jennifer 8. lee', []]);
    for (const bad of [null, 'a\0b']) expect(() => handle.load(bad)).toThrowError(/needs a string/);
  });

  it('has the finished name as its value, or the plain text while disabled or detached', () => {
    type(entry, 'louis  xi');
    expect([handle.value, entry.text, handle.complete]).toEqual(['Louis XI', 'Louis  Xi', true]);
    handle.enabled = false;
    handle.finish();
    expect(handle.value).toBe('louis  xi');
    handle.enabled = true;
    handle.detach();
    handle.load('bell  hooks');
    expect([handle.value, entry.text]).toEqual(['bell  hooks', 'bell  hooks']);
  });

  it('knows a personName from the other bundle for one', async () => {
    const core = await import(GLib.filename_to_uri(`${DIST}/lib/core.js`, null));
    handle.formatter = core.personName();
    handle.load('bell hooks');
    expect(entry.text).toBe('bell hooks');
  });

  it('rings the bell and says what was refused, and why', async () => {
    const bell = spyOn(textOf(entry), 'error_bell').and.callThrough();
    type(entry, 'a3');
    await paste(entry, 'b#4c\t');
    entry.max_length = 5;
    await paste(entry, 'def');
    entry.set_text('1');
    expect(refused).toEqual([
      ['3', 'formatter'],
      ['#4', 'formatter'],
      ['ef', 'max-length'],
    ]);
    expect(bell).toHaveBeenCalledTimes(3);
  });

  for (const [title, failure] of [
    ['throws', () => JSON.parse('{')],
    ['returns no string', () => undefined],
    ['returns half a character', () => '\ud800'],
  ]) {
    it(`logs a formatter that ${title}, and lets the edit through`, () => {
      const log = spyOn(globalThis, 'logError');
      handle.formatter = (typed) => (typed.includes('x') ? failure() : typed.toUpperCase());
      type(entry, 'axb');
      expect([stateOf(entry), handle.typed]).toEqual(['Axb|', 'axb']);
      expect(log).toHaveBeenCalled();
      backspace(entry);
      backspace(entry);
      type(entry, 'c');
      expect(stateOf(entry)).toBe('AC|');
    });
  }

  it('unblocks its handlers when the edit itself throws', () => {
    type(entry, 'ann');
    const insert = spyOn(Gtk.Text.prototype, 'insert_text').and.throwError('broken');
    expect(() => (handle.enabled = false)).toThrowError('broken');
    insert.and.callThrough();
    handle.enabled = true;
    entry.text = '';
    type(entry, 'bob');
    expect(stateOf(entry)).toBe('Bob|');
  });

  it('leaves a plain entry after detach()', () => {
    type(entry, 'ann');
    handle.detach();
    handle.detach();
    handle.enabled = true;
    type(entry, ' lee3');
    entry.insert_text('x', -1, 0);
    expect([stateOf(entry), handle.typed, handle.undo()]).toEqual([
      'xAnn lee3|',
      'xAnn lee3',
      false,
    ]);
    expect(Object.hasOwn(textOf(entry), 'insert_text')).toBe(false);
  });

  it('is replaced by a second one, even on the delegate', () => {
    type(entry, 'ann');
    const second = attachFormatter(textOf(entry), upperCase());
    handle.detach();
    type(entry, '3b');
    entry.insert_text('x', -1, 0);
    expect([stateOf(entry), second.typed, refused]).toEqual(['XANN3B|', 'xann3b', []]);
  });

  it('is refused, with the cause, for the wrong arguments', () => {
    expect(() => attachFormatter(new Gtk.Label(), name)).toThrowError(TypeError, /Gtk.Editable/);
    expect(() => attachFormatter(null, name)).toThrowError(TypeError, /Gtk.Editable/);
    expect(() => attachFormatter(entry, 'name')).toThrowError(TypeError, /must be a function/);
  });
});

describe('The garbage collector', () => {
  const collect = () => (System.gc(), new Promise((done) => GLib.idle_add(300, () => done())));
  const attached = (widget) => (attachFormatter(widget, name, {onRefused: () => widget}), widget);

  for (const [title, make] of [
    ['an entry whose callback refers to it', () => attached(new Gtk.Entry())],
    ['a bare Gtk.Text', () => attached(new Gtk.Text())],
    ['a NameEntry', () => new NameEntry()],
  ]) {
    it(`takes ${title} once its window is destroyed`, async () => {
      const weak = Array.from({length: 60}, () => new GObject.BindingGroup());
      await (async () => {
        const widgets = weak.map((reference) => (reference.source = make()));
        const window = await showWindow(...widgets.splice(0));
        for (const {source} of weak) type(source, 'ann3');
        expect(weak[0].source.text).toBe('Ann');
        window.destroy();
      })();
      // A leak keeps them all. The JavaScript engine's caches keep a few, of plain entries too.
      const kept = () => weak.filter(({source}) => source !== null).length;
      await until(async () => (await collect(), kept() <= 10), 'the entries to be collected');
    });
  }

  it('does not stop the callbacks of a large program after long pastes', () => {
    // A collection is paused only if there is much to go through.
    const heap = Array.from({length: 1e6}, (_, i) => ({text: `x${i}`}));
    const entry = attached(new Gtk.Entry());
    const {changed} = listen(entry);
    const rounds = 25;
    for (let round = 0; round < rounds; round++) {
      for (let i = 0; i < heap.length; i += 300) heap[i] = new Gtk.Adjustment();
      entry.text = '';
      textOf(entry).emit('insert-at-cursor', 'ludwig van mcbride7 '.repeat(3000));
    }
    expect(changed.filter((text) => text.startsWith('Ludwig')).length).toBe(rounds);
  });

  it('leaves the formatter of an entry that only its parent holds', async () => {
    const box = new Gtk.Box();
    (() => box.append(attached(new Gtk.Entry())))();
    for (let i = 0; i < 3; i++) await collect();
    type(box.get_first_child(), 'ann');
    expect(box.get_first_child().text).toBe('Ann');
  });
});
