/** These apply wherever the focus is, before any widget sees the key. */
export const ACCELERATORS = {
  'win.new': ['<Control>n'],
  'win.open': ['<Control>o'],
  'win.save': ['<Control>s'],
  'win.save-as': ['<Control><Shift>s'],
  'win.reading': ['<Control>i'],
  'win.copy-name': ['<Control><Shift>c'],
  'win.copy-all': ['<Control><Shift>a'],
  'win.duplicates': ['<Control><Shift>f'],
  'win.focus-field': ['<Control>l'],
  'win.focus-list': ['F6'],
  'win.questions': ['<Control>1'],
  'win.table': ['<Control>2'],
  'win.search': ['<Control>f'],
  'win.filter-all': ['<Alt>1'],
  'win.filter-changed': ['<Alt>2'],
  'win.filter-unusual': ['<Alt>3'],
  'win.filter-edited': ['<Alt>4'],
  'win.preferences': ['<Control>comma'],
  'win.shortcuts': ['<Control>question'],
  'win.guide': ['F1'],
  'window.close': ['<Control>w'],
  'app.quit': ['<Control>q'],
} as const;

/** These apply unless the focused widget has its own use for the key. */
export const WINDOW_KEYS = {
  'win.paste': ['<Control>v'],
  'win.undo': ['<Control>z'],
  'win.redo': ['<Control><Shift>z', '<Control>y'],
} as const;

/** These apply to the name that has the focus: in the field, in a question or in the table. */
export const NAME_KEYS = {
  keep: ['<Control>k'],
  switch: ['<Control>t'],
  remember: ['<Control>d'],
  edit: ['F2'],
  revert: ['<Control>r'],
  remove: ['Delete'],
  menu: ['<Shift>F10', 'Menu'],
} as const;

export const QUESTION_KEYS = {next: ['<Alt>Right'], previous: ['<Alt>Left']} as const;

export const ENTER = 'Return|KP_Enter';

export const triggerOf = (keys: readonly string[]): string => keys.join('|');
