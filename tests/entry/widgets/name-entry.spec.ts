import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {NameEntry} from '../../../src/nameify.js';
import {stateOf, type} from '../../support/gtk.js';

describe('NameEntry', () => {
  it('is an editable that formats names', () => {
    const entry = new NameEntry();
    type(entry, 'joHn doe');
    expect(entry instanceof Gtk.Editable).toBe(true);
    expect([stateOf(entry), entry.formatting.typed]).toEqual(['John Doe|', 'joHn doe']);
  });

  it('takes its text and locale when made', () => {
    expect(new NameEntry({text: 'ismail', locale: 'tr'}).text).toBe('İsmail');
  });

  it('formats anew, and notifies, when its locale changes', () => {
    const entry = new NameEntry({text: 'ismail', locale: 'en'});
    const locales = [];
    entry.connect('notify::locale', ({locale}) => locales.push(locale));
    entry.locale = 'tr_TR.UTF-8';
    expect([entry.text, locales]).toEqual(['İsmail', ['tr_TR.UTF-8']]);
  });

  it('refuses a malformed locale and keeps the old one', () => {
    const entry = new NameEntry({locale: 'tr'});
    expect(() => (entry.locale = 'not a tag')).toThrowError(RangeError, /not a tag/);
    expect(entry.locale).toBe('tr');
  });

  it('formats its part of a name, and refuses an unknown one', () => {
    const entry = new NameEntry({text: 'van der berg', locale: 'nl', part: 'family'});
    expect(entry.text).toBe('van der Berg');
    const notified = jasmine.createSpy('notify::part');
    entry.connect('notify::part', notified);
    expect(() => (entry.part = 'middle')).toThrowError(RangeError, /middle/);
    entry.part = '';
    expect([entry.text, notified.calls.count()]).toEqual(['Van der Berg', 1]);
  });

  it('loads the value that it is given, whatever is set after', () => {
    const entry = new NameEntry({value: 'bell hooks', locale: 'en', part: 'given'});
    expect([entry.text, entry.value, entry.formatting.undo()]).toEqual([
      'bell hooks',
      'bell hooks',
      false,
    ]);
  });

  it('notifies of its value when that changes, and only then', () => {
    const entry = new NameEntry({locale: 'en'});
    const values = [];
    entry.connect('notify::value', ({value}) => values.push(value));
    type(entry, 'il  ');
    entry.locale = 'tr';
    entry.value = 'bo';
    entry.set_property('value', 'bo');
    expect(values).toEqual(['I', 'Il', 'İl', 'bo']);
  });

  it('binds both ways by its value, without disturbing the typist', () => {
    const [entry, label] = [new NameEntry({locale: 'en'}), new Gtk.Label({label: 'bell hooks'})];
    const {BIDIRECTIONAL, SYNC_CREATE} = GObject.BindingFlags;
    label.bind_property('label', entry, 'value', BIDIRECTIONAL | SYNC_CREATE);
    type(entry, ' smith ');
    // As GSettings does, once it has written the key.
    entry.value = label.label;
    expect([stateOf(entry), label.label]).toEqual(['bell hooks Smith |', 'bell hooks Smith']);
  });

  it('emits refused', () => {
    const entry = new NameEntry();
    const heard = [];
    entry.connect('refused', (_entry, ...args) => heard.push(args));
    type(entry, 'a3');
    expect(heard).toEqual([['3', 'formatter']]);
  });

  it('works in a .ui file', () => {
    const builder = Gtk.Builder.new_from_string(
      `<interface><object class="NameEntry" id="name">
        <property name="text">ismail</property>
        <property name="locale">tr</property>
        <property name="part">given</property>
      </object></interface>`,
      -1,
    );
    const entry = builder.get_object('name');
    entry.set_position(-1);
    type(entry, ' inan');
    expect([stateOf(entry), entry.locale]).toEqual(['İsmail İnan|', 'tr']);
  });
});
