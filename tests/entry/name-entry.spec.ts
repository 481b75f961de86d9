import Gtk from 'gi://Gtk?version=4.0';
import {NameEntry} from '../../src/nameify.js';
import {stateOf, type} from '../support/gtk.js';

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
      </object></interface>`,
      -1,
    );
    const entry = builder.get_object('name');
    entry.set_position(-1);
    type(entry, ' inan');
    expect([stateOf(entry), entry.locale]).toEqual(['İsmail İnan|', 'tr']);
  });
});
