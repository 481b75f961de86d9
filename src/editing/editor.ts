import type {Edit} from './edit.js';
import {type Field, type Outcome, type Rules, type Selection} from './field.js';
import {applyEdit, erase, isRefused, reformat, select} from './field.js';
import {type Action, type History, NO_HISTORY, record, redo, undo} from './history.js';
import {toPosition} from './offsets.js';

/** Everything that an entry remembers. Read-only, so that going back is keeping the old one. */
export interface Editor {
  readonly field: Field;
  readonly history: History;
}

export interface Result {
  readonly editor: Editor;
  readonly refusal?: Outcome['refusal'];
}

/** Where new text comes from. `caret` is typing, input methods and pasting. */
export type Source = 'caret' | 'drop' | 'program';

/** Starts afresh from text that nobody has formatted. */
export function adopt(text: string, selection: Selection): Editor {
  return {field: {typed: text, shown: text, selection}, history: NO_HISTORY};
}

export function withSelection(editor: Editor, selection: Selection): Editor {
  const field = select(editor.field, selection);
  return field === editor.field ? editor : {...editor, field};
}

export function refresh(editor: Editor, rules: Rules): Editor {
  return {...editor, field: reformat(editor.field, rules)};
}

export function travel(editor: Editor, way: 'undo' | 'redo', rules: Rules): Editor | null {
  const arrival = (way === 'undo' ? undo : redo)(editor.history);
  if (!arrival) return null;
  // The formatter or the limit may have changed since.
  const field = reformat(arrival[0], rules);
  return rules.fits(field.shown) ? {field, history: arrival[1]} : null;
}

function advance({field: before, history}: Editor, after: Field, action: Action): Editor {
  return {field: after, history: record(history, {before, after, action})};
}

function actionOf({text}: Edit, source: Source): Action {
  if (source === 'drop') return 'drop';
  if (source === 'program' || toPosition(text) !== 1) return 'other';
  return text.trim() === '' ? 'space' : 'letter';
}

/** Inserts `edit.text`, in place of its range if it has one. */
export function insert(editor: Editor, edit: Edit, source: Source, rules: Rules): Result {
  const {field, refusal} = applyEdit(
    editor.field,
    edit,
    rules,
    source === 'caret' ? 'follow' : 'stay',
  );
  const done = (): Editor => advance(editor, field, actionOf(edit, source));
  if (source === 'program') return {editor: done()};

  // A key that is refused outright is forgotten, and leaves what it would have replaced.
  if (refusal?.reason === 'max-length' && refusal.text === edit.text) return {editor, refusal};
  const suspect = edit.start !== edit.end || field.shown === editor.field.shown;
  if (suspect && edit.text !== '' && isRefused(editor.field, edit, rules))
    return {editor, refusal: {text: edit.text, reason: 'formatter'}};
  return {editor: done(), refusal: field.shown === editor.field.shown ? undefined : refusal};
}

/** Deletes `edit`'s range. With `backspace` and `delete` it is the character beside the caret. */
export function remove(editor: Editor, edit: Edit, action: Action, rules: Rules): Editor {
  const field =
    action === 'backspace' || action === 'delete'
      ? erase(editor.field, edit, rules, action === 'backspace' ? -1 : 1)
      : applyEdit(editor.field, edit, rules, 'stay').field;
  return advance(editor, field, action);
}
