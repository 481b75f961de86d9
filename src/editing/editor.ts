import {applyEdit, isRefused, reformat} from './apply.js';
import type {Edit} from './edit.js';
import {erase, overwritten} from './erase.js';
import {type Field, type Outcome, type Selection} from './field.js';
import {caretAt, fieldOf, hasSelection, select} from './field.js';
import type {Rules} from './formatter.js';
import {type Action, type History, NO_HISTORY, record, redo, undo} from './history.js';
import {toPosition} from './offsets.js';
import {keepLoadedCase} from './case-overrides.js';
import {type Retyping, noteDeletion, retype} from './retype.js';

/** Everything that an entry remembers. Read-only, so that going back is keeping the old one. */
export interface Editor {
  readonly field: Field;
  readonly history: History;
  readonly retyping?: Retyping;
}

export interface Result {
  readonly editor: Editor;
  readonly refusal?: Outcome['refusal'];
}

/** Where new text comes from. `caret` is typing, input methods and pasting. */
export type Source = 'caret' | 'drop' | 'program';

/** Starts afresh from text that nobody has formatted. */
export function adopt(text: string, selection: Selection): Editor {
  return {field: fieldOf({typed: text}, text, selection), history: NO_HISTORY};
}

/** Starts afresh from stored text. A name is shown just as it is. */
export function load(text: string, rules: Rules): Editor {
  const empty = adopt('', caretAt(0)).field;
  const edit = {start: 0, end: 0, text: rules.mask ? rules.mask.fromValue(text) : text};
  const field =
    rules.speller && rules.fits(text)
      ? fieldOf(keepLoadedCase(text, rules.speller), text, empty.selection)
      : applyEdit(empty, edit, rules, 'stay').field;
  return {field: select(field, caretAt(field.shown.length)), history: NO_HISTORY};
}

export function withSelection(editor: Editor, selection: Selection): Editor {
  const field = select(editor.field, selection);
  return field === editor.field ? editor : {...editor, field};
}

export function refresh({field, history}: Editor, rules: Rules): Editor {
  return {field: reformat(field, rules), history};
}

export function undoOrRedo(editor: Editor, way: 'undo' | 'redo', rules: Rules): Editor | null {
  const step = (way === 'undo' ? undo : redo)(editor.history);
  if (!step) return null;
  // The formatter or the limit may have changed since.
  const field = reformat(step[0], rules);
  return rules.fits(field.shown) ? {field, history: step[1]} : null;
}

function advance(editor: Editor, after: Field, action: Action, retyping?: Retyping): Editor {
  const history = record(editor.history, {before: editor.field, after, action});
  return {field: after, history, retyping};
}

/** Takes a name as complete. One that was loaded, and not edited since, is so already. */
export function finish(editor: Editor, rules: Rules): Editor {
  const {stage} = editor.field;
  if (!rules.speller || stage === 'loaded' || stage === 'finished') return editor;
  return advance(editor, reformat(editor.field, rules, 'finished'), 'other');
}

/** What a form should store. */
export function valueOf(editor: Editor, rules: Rules): string {
  const {shown} = finish(editor, rules).field;
  return rules.mask ? rules.mask.valueOf(shown) : shown;
}

function actionOf({text}: Edit, source: Source): Action {
  if (source === 'drop') return 'drop';
  if (source === 'program' || toPosition(text) !== 1) return 'other';
  return text.trim() === '' ? 'space' : 'letter';
}

/** New text from the user. A key that is refused outright leaves what it would have replaced. */
function enter(editor: Editor, edit: Edit, source: Source, rules: Rules, next?: Retyping): Result {
  const before = editor.field;
  const {field, refusal} = applyEdit(before, edit, rules, source === 'caret' ? 'follow' : 'stay');
  if (field === before || (refusal?.reason === 'max-length' && refusal.text === edit.text))
    return {editor, refusal};
  const isUnchanged = field.shown === before.shown;
  const suspect = edit.start !== edit.end || isUnchanged || refusal?.text === edit.text;
  if (suspect && !rules.mask && edit.text !== '' && isRefused(before, edit, rules))
    return {editor, refusal: {text: edit.text, reason: 'formatter'}};
  const done = advance(editor, field, actionOf(edit, source), next);
  return {editor: done, refusal: isUnchanged && !rules.mask ? undefined : refusal};
}

/** Inserts `edit.text`, in place of its range if it has one. */
export function insert(editor: Editor, edit: Edit, source: Source, rules: Rules): Result {
  const {field} = editor;
  if (source === 'program')
    return {editor: advance(editor, applyEdit(field, edit, rules, 'stay').field, 'other')};
  if (source === 'drop') return enter(editor, edit, source, rules);

  const overwrites = edit.start < edit.end && !hasSelection(field);
  const typed = overwrites ? overwritten(field, edit, rules) : edit;
  if (!typed) return {editor: advance(editor, select(field, caretAt(edit.end)), 'letter')};
  const retyped = rules.speller && retype(field, typed, rules, editor.retyping);
  if (retyped?.field) return {editor: advance(editor, retyped.field, 'other', retyped.retyping)};
  return enter(editor, typed, source, rules, retyped?.retyping);
}

/**
 * Sets a name to all or part of what it shows, as a listener that trims it does. What stays is
 * no new text, so it keeps its overrides and the case that it was typed in. Null for any other edit.
 */
export function cutDownTo(editor: Editor, {start, end, text}: Edit, rules: Rules): Editor | null {
  const {shown} = editor.field;
  const at = shown.indexOf(text);
  if (!rules.speller || end - start !== shown.length || text === '' || at < 0) return null;
  const cut = (field: Field, from: number, to: number): Field =>
    from === to ? field : applyEdit(field, {start: from, end: to, text: ''}, rules, 'stay').field;
  const field = cut(cut(editor.field, at + text.length, shown.length), 0, at);
  return advance(editor, select(field, caretAt(0)), 'other');
}

/** Deletes `edit`'s range. With `backspace` and `delete` it lies beside the caret. */
export function remove(editor: Editor, edit: Edit, action: Action, rules: Rules): Editor {
  const erases = action === 'backspace' || action === 'delete';
  const field = erases
    ? erase(editor.field, edit, rules, action === 'backspace' ? -1 : 1)
    : applyEdit(editor.field, edit, rules, 'stay').field;
  const mayBeRetyped = rules.speller && (erases || action === 'cut');
  const retyping = mayBeRetyped ? noteDeletion(editor.field, edit, editor.retyping) : undefined;
  return advance(editor, field, action, retyping);
}
