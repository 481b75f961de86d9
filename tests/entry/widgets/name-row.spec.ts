import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {NameRow} from '../../../src/adw.js';
import {showWindow} from '../../support/gtk.js';
import {press, typeKeys} from '../../support/xdotool.js';
import {shows} from '../helpers.js';

Adw.init();

describe('NameRow', () => {
  it('is an entry row with the properties of a NameEntry', () => {
    const row = new NameRow({title: 'Name', value: 'bell hooks', locale: 'en', part: 'given'});
    expect(row instanceof Adw.EntryRow).toBe(true);
    expect([row.text, row.value, row.locale, row.part, row.input_purpose]).toEqual([
      'bell hooks',
      'bell hooks',
      'en',
      'given',
      Gtk.InputPurpose.NAME,
    ]);
  });

  it('works in a .ui file, with real keys', async () => {
    const builder = Gtk.Builder.new_from_string(
      `<interface><object class="GtkListBox" id="list"><child><object class="NameRow" id="row">
        <property name="text">ismail</property>
        <property name="locale">tr</property>
      </object></child></object>
      <object class="GtkLabel" id="label">
        <property name="label" bind-source="row" bind-property="value"/>
      </object></interface>`,
      -1,
    );
    const [list, row, label] = ['list', 'row', 'label'].map((id) => builder.get_object(id));
    const refused = [];
    row.connect('refused', (_row, ...args) => refused.push(args));
    const window = await showWindow(list);
    row.grab_focus();
    await press('End');
    await typeKeys('# inan ');
    await press('Return');
    await shows(row, 'İsmail İnan|');
    expect([label.label, refused]).toEqual(['İsmail İnan', [['#', 'formatter']]]);
    window.destroy();
  });
});
