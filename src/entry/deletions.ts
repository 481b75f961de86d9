import {type Edit, difference} from '../editing/edit.js';
import {type Editor, remove} from '../editing/editor.js';
import {type Field, hasSelection} from '../editing/field.js';
import type {EditRules} from '../editing/formatter.js';
import type {Action} from '../editing/history.js';

/**
 * What a deletion is for. `replacing` clears the way for typed, pasted or dropped text, and
 * `set-text` for a program's. `delete` is any deleting key but plain Backspace. `unknown` is the
 * context menu, text dragged away, or C code.
 */
export type Deletion =
  'backspace' | 'delete' | 'cut' | 'surrounding' | 'replacing' | 'set-text' | 'program' | 'unknown';

/** Whatever takes text from beside the caret acts as Backspace or Delete does. */
export function actionOf(origin: Deletion, {start, end}: Edit, field: Field): Action {
  const {anchor, caret} = field.selection;
  if (origin === 'program') return 'other';
  if (hasSelection(field)) {
    if (start !== Math.min(anchor, caret) || end !== Math.max(anchor, caret)) return 'other';
    return origin === 'unknown' ? 'drag-away' : 'cut';
  }
  if (origin === 'unknown' || (caret !== start && caret !== end)) return 'other';
  return caret === end ? 'backspace' : 'delete';
}

/** Backspace takes a whole cluster and gives back all but its last part. Is `text` that? */
export function isRemainder(text: string, {field}: Editor, {start, end}: Edit): boolean {
  return text === field.shown.slice(start, end).normalize('NFD').replace(/.$/su, '');
}

/** Deletes just the cluster's last part, since the remainder comes back in our case. */
export function restoreCluster(
  before: Editor,
  edit: Edit,
  remainder: string,
  rules: EditRules,
): Editor {
  const {start, end, text} = difference(before.field.shown.slice(edit.start, edit.end), remainder);
  const rest = {start: edit.start + start, end: edit.start + end, text};
  return remove(before, rest, 'backspace', rules);
}
