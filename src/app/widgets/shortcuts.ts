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
  'row.remove': ['Delete'],
  'row.menu': ['<Shift>F10', 'Menu'],
} as const;
