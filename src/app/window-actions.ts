import {_} from '../i18n.js';
import {addActions, bindKeys} from './widgets/actions.js';
import {copyText, hasSeveralLines, pastedText} from './widgets/clipboard.js';
import {WINDOW_KEYS} from './widgets/shortcuts.js';
import {hasFocusWithin} from './widgets/widgets.js';
import type {Window} from './window.js';
import type {Workspace} from './workspace.js';

/** Gives a window its commands. Returns the function that enables those that make sense now. */
export function installActions(window: Window): () => void {
  const {field} = window;
  const task = (work: (workspace: Workspace) => unknown) => (): void => window.work(work);

  const addName = (): void => {
    const {accepted, isKept} = field;
    if (accepted === '') return;
    if (window.workspace?.document.draft?.columns.length === 0)
      return window.toast(_('Choose the columns that hold names'));
    field.reset();
    field.entry.grab_focus();
    window.work(({commands}) => commands.add([accepted], isKept));
  };
  const paste = async ({commands}: Workspace): Promise<void> => {
    const text = await pastedText(window);
    if (hasSeveralLines(text)) return commands.paste(text);
    field.entry.grab_focus_without_selecting();
    field.entry.get_delegate()!.emit('paste-clipboard');
  };
  // The field's own steps come first; when it has none, the list's do.
  const travel = (way: 'undo' | 'redo'): void => {
    if (!(hasFocusWithin(field.entry) && field.formatting[way]()))
      window.work(({commands}) => commands.travel(way));
  };

  const actions = addActions(window, {
    'add-name': addName,
    'copy-name': () => {
      copyText(window, field.entry.text!.trim());
      window.toast(_('Name copied'));
    },
    paste: task(paste),
    new: task(async ({files, document}) => (await files.mayDiscard()) && document.clear()),
    open: task(({files}) => files.chooseAndOpen()),
    save: task(({files}) => files.save()),
    'save-as': task(({files}) => files.saveAs()),
    'copy-all': task(({commands}) => commands.copyAll()),
    columns: task(({commands}) => commands.chooseColumns()),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    'focus-field': () => field.entry.grab_focus(),
    'focus-list': () => window.workspace?.focusList(),
    preferences: task((workspace) => workspace.show('preferences')),
    shortcuts: task((workspace) => workspace.show('shortcuts')),
    about: task((workspace) => workspace.show('about')),
  });
  bindKeys(window, WINDOW_KEYS);

  const enable = (): void => {
    const draft = window.workspace?.document.draft;
    for (const name of ['new', 'save', 'save-as', 'columns', 'focus-list'] as const)
      actions[name].enabled = Boolean(draft);
    actions['copy-all'].enabled = (draft?.tally.counts.all ?? 0) > 0;
    // While they are disabled, their keys go straight to the field.
    for (const way of ['undo', 'redo'] as const) actions[way].enabled = draft?.can(way) ?? false;
    actions['add-name'].enabled = actions['copy-name'].enabled = field.entry.text!.trim() !== '';
  };
  field.entry.connect('changed', enable);
  field.entry.connect('activate', addName);
  return enable;
}
