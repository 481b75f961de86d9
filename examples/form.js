// A member's record: given and family names, two masks, loading and saving. Each Save prints the
// record as JSON. To run it from a checkout:
//
//   npm run build && gjs -m examples/form.js
import Gtk from 'gi://Gtk?version=4.0';
// In your own project this is `from 'nameify'`.
import {NameEntry, attachFormatter, digits, pattern, personName} from '../dist/lib/nameify.js';

const STORED = {given: 'bell', family: 'hooks', phone: '9876543210', member: '1952'};

function createForm() {
  // A NameEntry is ready-made, and `value` suits property bindings and GSettings.
  const given = new NameEntry({locale: 'nl', part: 'given', activates_default: true});
  const [family, phone, member] = [0, 1, 2].map(() => new Gtk.Entry({activates_default: true}));
  phone.input_purpose = Gtk.InputPurpose.PHONE;
  member.input_purpose = Gtk.InputPurpose.DIGITS;
  // Any other entry takes a formatter, and gives a handle.
  const handles = {
    family: attachFormatter(family, personName({locale: 'nl', part: 'family'})),
    phone: attachFormatter(phone, pattern('+91 ##### #####')),
    member: attachFormatter(member, digits()),
  };

  const load = Gtk.Button.new_with_mnemonic('_Load');
  load.connect('clicked', () => {
    given.value = STORED.given;
    for (const [key, handle] of Object.entries(handles)) handle.load(STORED[key]);
  });

  const save = Gtk.Button.new_with_mnemonic('_Save');
  save.connect('clicked', () => {
    // Enter and Tab finish a name, but a shortcut leaves the focus where it is.
    given.formatting.finish();
    handles.family.finish();
    const values = Object.entries(handles).map(([key, handle]) => [key, handle.value]);
    globalThis.print(JSON.stringify({given: given.value, ...Object.fromEntries(values)}));
  });
  save.sensitive = false;
  phone.connect('changed', () => (save.sensitive = handles.phone.complete));

  const grid = new Gtk.Grid({row_spacing: 6, column_spacing: 12});
  grid.margin_top = grid.margin_bottom = grid.margin_start = grid.margin_end = 18;
  const rows = {'_Given name': given, '_Family name': family, _Phone: phone, '_Member no.': member};
  Object.entries(rows).forEach(([label, entry], row) => {
    const properties = {label, use_underline: true, mnemonic_widget: entry, xalign: 1};
    grid.attach(new Gtk.Label(properties), 0, row, 1, 1);
    grid.attach(entry, 1, row, 1, 1);
  });
  grid.attach(load, 0, 4, 1, 1);
  grid.attach(save, 1, 4, 1, 1);
  return {child: grid, default_widget: save};
}

const application = new Gtk.Application();
application.connect('activate', () => {
  new Gtk.ApplicationWindow({application, title: 'Member', ...createForm()}).present();
});
application.run([]);
