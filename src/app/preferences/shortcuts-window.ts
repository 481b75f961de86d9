import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Dialogs} from '../widgets/dialogs.js';
import {ACCELERATORS, NAME_KEYS, QUESTION_KEYS, WINDOW_KEYS} from '../widgets/shortcuts.js';
import {boxedList, escaped, setAccessibleName} from '../widgets/widgets.js';
import {plainWindow} from './plain-window.js';

const KEYS = {
  ...ACCELERATORS,
  ...WINDOW_KEYS,
  ...NAME_KEYS,
  ...QUESTION_KEYS,
  enter: ['Return'],
  number: ['2'],
};

function groups(): [string, [keyof typeof KEYS, string][]][] {
  return [
    [
      _('Name Field'),
      [
        ['win.focus-field', _('Add Name')],
        ['enter', _('Add to List')],
        ['win.copy-name', _('Copy Name')],
        ['keep', _('Keep as Typed')],
        ['switch', _('Use the Other Spelling')],
        ['remember', _('Remember This Spelling')],
      ],
    ],
    [
      _('Questions'),
      [
        ['win.questions', _('Questions')],
        ['enter', _('Take Our Guess')],
        ['number', _('Take a Spelling by Its Number')],
        ['edit', _('Type another spelling')],
        ['remember', _('Remember for everyone of this name')],
        ['next', _('Next')],
        ['previous', _('Previous')],
      ],
    ],
    [
      _('Table'),
      [
        ['win.table', _('Table')],
        ['win.search', _('Search')],
        ['edit', _('Edit')],
        ['switch', _('Use the Other Spelling')],
        ['revert', _('Revert to Original')],
        ['remember', _('Remember This Spelling')],
        ['remove', _('Remove Row')],
        ['win.filter-all', _('All')],
        ['win.filter-changed', _('Changed')],
        ['win.filter-unusual', _('Unusual Capitals')],
        ['win.filter-edited', _('Edited by Me')],
      ],
    ],
    [
      _('List'),
      [
        ['win.new', _('New List')],
        ['win.open', _('Open a List')],
        ['win.save', _('Save')],
        ['win.save-as', _('Save As')],
        ['win.reading', _('Columns and Format')],
        ['win.duplicates', _('Find Duplicates')],
        ['win.copy-all', _('Copy All')],
        ['win.focus-list', _('Go to the List')],
        ['win.undo', _('Undo')],
        ['win.redo', _('Redo')],
      ],
    ],
    [
      _('General'),
      [
        ['win.guide', _('Help')],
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
export function showShortcuts(dialogs: Dialogs): void {
  const page = new Adw.PreferencesPage({vexpand: true});
  for (const [title, rows] of groups()) {
    const group = new Adw.PreferencesGroup({title: escaped(title)});
    const list = boxedList(title);
    for (const [action, name] of rows) list.append(rowFor(name, KEYS[action][0]));
    group.add(list);
    page.add(group);
  }
  dialogs.present(plainWindow(_('Keyboard Shortcuts'), page, 480));
}
