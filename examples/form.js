// A sign-up form with every kind of field. Each Save prints the record as JSON. To run it from a
// checkout, in the system's locale or in another:
//
//   npm run build && gjs -m examples/form.js [LOCALE]
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import System from 'system';
// In your own project these are `from 'nameify'`.
import {NameEntry, attachFormatter, personName, upperCase} from '../dist/lib/nameify.js';
import {allow, date, decimal, digits, pattern, time} from '../dist/lib/nameify.js';

const [locale] = System.programArgs;

// The key in the record, the label, the formatter, and a stored value for the Load button.
const FIELDS = [
  ['family', '_Family name', personName({locale: 'nl', part: 'family'}), 'hooks'],
  ['user', '_User name', allow(/[a-z0-9_]/), 'bell_hooks'],
  ['born', 'Date of _birth', date({locale, min: '1900-01-01'}), '1952-09-25'],
  ['phone', '_Phone', pattern('+91 ##### #####'), '9876543210'],
  ['call', 'Best _time to call', time({locale}), '18:30'],
  ['zip', '_ZIP code', pattern('#####-####', {lengths: [5, 9]}), '40403'],
  ['member', '_Member no.', digits(), '1952'],
  ['voucher', '_Voucher', upperCase(), 'SPRING'],
  ['colour', 'Badge _colour', pattern('\\#HHHHHH', {slots: {H: /[0-9A-F]/}}), '3584E4'],
  ['server', 'Home se_rver', pattern('###.###.###.###', {shortGroups: true}), '10.0.0.1'],
  ['donation', '_Donation', decimal({locale, decimals: 2, min: 0}), '1234.5'],
];

function createForm() {
  const grid = new Gtk.Grid({row_spacing: 6, column_spacing: 12});
  grid.margin_top = grid.margin_bottom = grid.margin_start = grid.margin_end = 18;
  let row = 0;
  const addRow = (label, entry) => {
    const properties = {label, use_underline: true, mnemonic_widget: entry, xalign: 1};
    grid.attach(new Gtk.Label(properties), 0, row, 1, 1);
    grid.attach(entry, 1, row++, 1, 1);
    return Object.assign(entry, {activates_default: true, hexpand: true, width_chars: 24});
  };

  // A NameEntry is ready-made. Any other entry takes a formatter, and gives a handle.
  const given = addRow('_Given name', new NameEntry({locale: 'nl', part: 'given'}));
  const handles = {given: given.formatting};
  for (const [key, label, formatter] of FIELDS)
    handles[key] = attachFormatter(addRow(label, new Gtk.Entry()), formatter, {markInvalid: true});

  const load = Gtk.Button.new_with_mnemonic('_Load');
  load.connect('clicked', () => {
    given.value = 'bell';
    for (const [key, , , stored] of FIELDS) handles[key].load(stored);
  });

  const save = Gtk.Button.new_with_mnemonic('_Save');
  // The phone number is the one field that must be filled in.
  handles.phone.bind_property('complete', save, 'sensitive', GObject.BindingFlags.SYNC_CREATE);
  save.connect('clicked', () => {
    // Enter and Tab finish a field, but a shortcut leaves the focus where it is.
    for (const handle of Object.values(handles)) handle.finish();
    const mistaken = Object.values(handles).some(({typed, complete}) => typed && !complete);
    if (mistaken) return save.error_bell();
    const record = Object.entries(handles).map(([key, {value}]) => [key, value]);
    globalThis.print(JSON.stringify(Object.fromEntries(record)));
  });

  grid.attach(load, 0, row, 1, 1);
  grid.attach(save, 1, row, 1, 1);
  return {child: grid, default_widget: save};
}

const application = new Gtk.Application();
application.connect('activate', () => {
  new Gtk.ApplicationWindow({application, title: 'Sign Up', ...createForm()}).present();
});
application.run([]);
