import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {bindKeys} from '../widgets/actions.js';
import {ACCELERATORS, FIELD_KEYS, ROW_KEYS} from '../widgets/shortcuts.js';
import {boxedList, escaped, setAccessibleName} from '../widgets/widgets.js';

const KEYS = {...ACCELERATORS, ...FIELD_KEYS, ...ROW_KEYS, enter: ['Return']};

function groups(): [string, [keyof typeof KEYS, string][]][] {
  return [
    [
      _('Name Field'),
      [
        ['win.focus-field', _('Go to the Field')],
        ['enter', _('Add to List')],
        ['win.copy-name', _('Copy Name')],
        ['field.keep', _('Keep as Typed')],
        ['field.teach', _('Always Spell It This Way')],
      ],
    ],
    [
      _('Rows'),
      [
        ['win.focus-list', _('Go to the List')],
        ['row.edit', _('Edit')],
        ['row.switch', _('Use the Other Spelling')],
        ['row.revert', _('Revert to Original')],
        ['row.teach', _('Always Spell It This Way')],
        ['row.remove', _('Remove Row')],
        ['win.undo', _('Undo')],
        ['win.redo', _('Redo')],
      ],
    ],
    [
      _('List'),
      [
        ['win.new', _('New List')],
        ['win.open', _('Open a List')],
        ['win.save', _('Save')],
        ['win.save-as', _('Save As')],
        ['win.copy-all', _('Copy All')],
        ['win.filter::all', _('All')],
        ['win.filter::changed', _('Changed')],
        ['win.filter::needs-look', _('Needs a Look')],
      ],
    ],
    [
      _('General'),
      [
        ['win.preferences', _('Preferences')],
        ['win.shortcuts', _('Keyboard Shortcuts')],
        ['window.close', _('Close Window')],
        ['app.quit', _('Quit')],
      ],
    ],
  ];
}

function rowFor(title: string, accelerator: string): Adw.ActionRow {
  const row = new Adw.ActionRow({title: escaped(title)});
  row.add_suffix(new Gtk.ShortcutLabel({accelerator, valign: Gtk.Align.CENTER}));
  const [, key, modifiers] = Gtk.accelerator_parse(accelerator);
  setAccessibleName(row, `${title}: ${Gtk.accelerator_get_label(key, modifiers)}`);
  return row;
}

/** Not a Gtk.ShortcutsWindow, which does not fit a narrow screen. */
export function showShortcuts(parent: Gtk.Window): void {
  const page = new Adw.PreferencesPage({vexpand: true});
  for (const [title, rows] of groups()) {
    const group = new Adw.PreferencesGroup({title: escaped(title)});
    const list = boxedList(title);
    for (const [action, name] of rows) list.append(rowFor(name, KEYS[action][0]));
    group.add(list);
    page.add(group);
  }
  const content = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL});
  content.append(new Adw.HeaderBar());
  content.append(page);
  const window = new Adw.Window({
    title: _('Keyboard Shortcuts'),
    content,
    modal: true,
    transient_for: parent,
  });
  window.set_default_size(Math.min(480, parent.get_width()), 600);
  bindKeys(window, {'window.close': ['Escape']});
  window.present();
}
