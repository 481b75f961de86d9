import {_} from '../i18n.js';
import {showAbout} from './about.js';
import {addActions, bindKeys} from './actions.js';
import {copyText, pastedText} from './clipboard.js';
import {Preferences} from './preferences.js';
import {showShortcuts} from './shortcuts-window.js';
import {WINDOW_KEYS} from './shortcuts.js';
import {hasFocusWithin} from './widgets.js';
import type {Window} from './window.js';

/** Gives a window its commands. Returns the function that enables those that make sense now. */
export function installActions(window: Window): () => void {
  const {field, document, files, commands} = window;
  const attempt = (work: () => Promise<unknown>) => (): void => window.attempt(work);

  const addName = async (): Promise<void> => {
    const {accepted, isKept} = field;
    if (accepted === '') return;
    if (document.draft?.columns.length === 0)
      return window.toast(_('Choose the columns that hold names'));
    field.reset();
    field.entry.grab_focus();
    await commands.add([accepted], isKept);
  };
  const paste = async (): Promise<void> => {
    const text = await pastedText(window);
    if (/[\r\n]/.test(text.trim())) return commands.paste(text);
    field.entry.grab_focus_without_selecting();
    field.entry.get_delegate()!.emit('paste-clipboard');
  };
  // The field's own steps come first; when it has none, the list's do.
  const travel = async (way: 'undo' | 'redo'): Promise<void> => {
    if (!(hasFocusWithin(field.entry) && field.formatting[way]())) await commands.travel(way);
  };

  const actions = addActions(window, {
    'add-name': attempt(addName),
    'copy-name': () => {
      copyText(window, field.entry.text!.trim());
      window.toast(_('Name copied'));
    },
    paste: attempt(paste),
    new: attempt(async () => (await files.mayDiscard()) && document.clear()),
    open: attempt(() => files.chooseAndOpen()),
    save: attempt(() => files.save()),
    'save-as': attempt(() => files.saveAs()),
    'copy-all': attempt(() => commands.copyAll()),
    columns: attempt(() => commands.chooseColumns()),
    undo: attempt(() => travel('undo')),
    redo: attempt(() => travel('redo')),
    'focus-field': () => field.entry.grab_focus(),
    'focus-list': () => window.pane?.list.goTo(0, true),
    preferences: () => new Preferences(window, window.userRules).present(),
    shortcuts: () => showShortcuts(window),
    about: () => showAbout(window),
  });
  bindKeys(window, WINDOW_KEYS);

  const enable = (): void => {
    const {draft} = document;
    for (const name of ['new', 'save', 'save-as', 'columns', 'focus-list'] as const)
      actions[name].enabled = draft !== null;
    actions['copy-all'].enabled = (draft?.tally.counts.all ?? 0) > 0;
    // While they are disabled, their keys go straight to the field.
    for (const way of ['undo', 'redo'] as const) actions[way].enabled = draft?.can(way) ?? false;
    actions['add-name'].enabled = actions['copy-name'].enabled = field.entry.text!.trim() !== '';
  };
  field.entry.connect('changed', enable);
  field.entry.connect('activate', attempt(addName));
  return enable;
}
