import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../i18n.js';
import {escaped} from './widgets.js';

/** These come first, wherever the focus is. */
export const ACCELERATORS = {
  'win.new': ['<Control>n'],
  'win.open': ['<Control>o'],
  'win.save': ['<Control>s'],
  'win.save-as': ['<Control><Shift>s'],
  'win.copy-name': ['<Control><Shift>c'],
  'win.copy-all': ['<Control><Shift>a'],
  'win.undo': ['<Control>z'],
  'win.redo': ['<Control><Shift>z', '<Control>y'],
  'win.focus-field': ['<Control>l'],
  'win.focus-list': ['F6'],
  'win.filter::all': ['<Alt>1'],
  'win.filter::changed': ['<Alt>2'],
  'win.filter::needs-look': ['<Alt>3'],
  'win.preferences': ['<Control>comma'],
  'win.shortcuts': ['<Control>question'],
  'window.close': ['<Control>w'],
  'app.quit': ['<Control>q'],
} as const;

/** These apply unless the focused widget has its own use for the key. */
export const WINDOW_KEYS = {'win.paste': ['<Control>v']} as const;
export const FIELD_KEYS = {'field.keep': ['<Control>k'], 'field.teach': ['<Control>d']} as const;

/** These apply while the list has the focus. */
export const ROW_KEYS = {
  'row.edit': ['F2'],
  'row.switch': ['<Control>t'],
  'row.revert': ['<Control>r'],
  'row.teach': ['<Control>d'],
  'row.remove': ['Delete', 'KP_Delete'],
  'row.menu': ['<Shift>F10', 'Menu'],
} as const;

const KEYS = {...ACCELERATORS, ...WINDOW_KEYS, ...FIELD_KEYS, ...ROW_KEYS, enter: ['Return']};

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

/** Before GTK 4.14 a shortcuts window can be filled only from XML. */
function object(
  type: string,
  properties: Readonly<Record<string, string>>,
  children: readonly string[] = [],
): string {
  const inside = Object.entries(properties).map(
    ([name, value]) => `<property name="${name}">${escaped(value)}</property>`,
  );
  return `<object class="GtkShortcuts${type}" ${type === 'Window' ? 'id="window"' : ''}>${inside.join('')}${children.map((child) => `<child>${child}</child>`).join('')}</object>`;
}

export function showShortcuts(parent: Gtk.Window): void {
  const boxes = groups().map(([title, rows]) =>
    object(
      'Group',
      {title},
      rows.map(([action, title]) => object('Shortcut', {title, accelerator: KEYS[action][0]!})),
    ),
  );
  // One group a page keeps it as narrow as the window; side by side they need twice the width.
  const section = object('Section', {'section-name': 'shortcuts', 'max-height': '15'}, boxes);
  const xml = `<interface>${object('Window', {modal: 'true'}, [section])}</interface>`;
  const window = Gtk.Builder.new_from_string(xml, -1).get_object('window') as Gtk.Window;
  window.set_transient_for(parent);
  window.present();
}
