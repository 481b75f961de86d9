import {applyEdit, isRefused} from './apply.js';
import type {Edit} from './edit.js';
import {erase, overwritten} from './erase.js';
import {caretAt, fieldOf, hasSelection, select} from './field.js';
import type {EditRules} from './formatter.js';
import type {Action} from './history.js';
import {maskedField} from './masks/mask-edit.js';
import {toPosition} from './offsets.js';
import {type Retyping, noteDeletion, retype} from './name-edits/retype.js';
import {type Editor, type Result, advance} from './state.js';
import {takeBack} from './name-edits/tentative.js';

/** Where new text comes from. `caret` is typing, input methods and pasting. */
export type Source = 'caret' | 'drop' | 'program';

function actionOf({text}: Edit, source: Source): Action {
  if (source === 'drop') return 'drop';
  if (source === 'program' || toPosition(text) !== 1) return 'other';
  return text.trim() === '' ? 'space' : 'letter';
}

/** New text from the user. A key that is refused outright leaves what it would have replaced. */
function enter(
  editor: Editor,
  edit: Edit,
  source: Source,
  rules: EditRules,
  next?: Retyping,
): Result {
  const before = editor.field;
  const {field, refusal} = applyEdit(before, edit, rules, source === 'caret' ? 'follow' : 'stay');
  if (field === before || (refusal?.reason === 'max-length' && refusal.text === edit.text))
    return {editor, refusal};
  const isUnchanged = field.shown === before.shown;
  const suspect = edit.start !== edit.end || isUnchanged || refusal?.text === edit.text;
  if (suspect && !rules.mask && edit.text !== '' && isRefused(before, edit, rules))
    return {editor, refusal: {text: edit.text, reason: 'formatter'}};
  const done = advance(editor, field, actionOf(edit, source), next);
  const isHeldBack = isUnchanged && edit.start === edit.end && !rules.mask;
  return {editor: done, refusal: isHeldBack ? undefined : refusal};
}

/** A whole text that a mask has no room for is shown as it is, or the old value would stay. */
function insertByProgram(editor: Editor, edit: Edit, rules: EditRules): Editor {
  const {field, refusal} = applyEdit(editor.field, edit, rules, 'stay');
  const setsAll = edit.end - edit.start === field.shown.length;
  if (!(rules.mask && refusal && field === editor.field && setsAll && rules.fits(edit.text)))
    return advance(editor, field, 'other');
  const whole = maskedField(rules.mask, rules.mask.load(edit.text) ?? edit.text);
  return advance(editor, fieldOf(whole, whole.shown, caretAt(0)), 'other');
}

/** Makes the user's edit without a tentative result, if the edit speaks against that. */
function withoutTentative(
  editor: Editor,
  edit: Edit,
  action: Action,
  act: (from: Editor, edit: Edit) => Result,
): Result | undefined {
  const back = editor.tentative && takeBack(editor.tentative, editor.field, edit);
  if (!back) return undefined;
  const {editor: next, refusal} = act(back.from, back.edit);
  if (next === back.from) return {editor, refusal};
  return {editor: back.staysInHistory ? advance(editor, next.field, action) : next, refusal};
}

/** Inserts `edit.text`, in place of its range if it has one. */
export function insert(editor: Editor, edit: Edit, source: Source, rules: EditRules): Result {
  const {field} = editor;
  if (source === 'program') return {editor: insertByProgram(editor, edit, rules)};
  if (source === 'drop') return enter(editor, edit, source, rules);

  const overwrites = edit.start < edit.end && !hasSelection(field);
  const typed = overwrites ? overwritten(field, edit, rules) : edit;
  if (!typed) return {editor: advance(editor, select(field, caretAt(edit.end)), 'letter')};
  const typedOn =
    editor.tentative &&
    withoutTentative(editor, typed, actionOf(typed, source), (from, again) =>
      enter(from, again, source, rules),
    );
  if (typedOn) return typedOn;

  const retyped = rules.speller && retype(field, typed, rules, editor.retyping);
  const ordinary = enter(editor, typed, source, rules, retyped?.retyping);
  if (!retyped?.field) return ordinary;
  const tentative = {kind: 'correction', field: retyped.field, otherwise: ordinary.editor} as const;
  return {editor: {...advance(editor, retyped.field, 'other', retyped.retyping), tentative}};
}

/** Deletes `edit`'s range. With `backspace` and `delete` it lies beside the caret. */
export function remove(editor: Editor, edit: Edit, action: Action, rules: EditRules): Editor {
  const erases = action === 'backspace' || action === 'delete';
  const isUsers = erases || action === 'cut';
  const removeFrom = (from: Editor, range: Edit): Result => {
    if (range.start === range.end) return {editor: {field: from.field, history: from.history}};
    const field = erases
      ? erase(from.field, range, rules, action === 'backspace' ? -1 : 1)
      : applyEdit(from.field, range, rules, 'stay').field;
    const retyping =
      rules.speller && isUsers ? noteDeletion(from.field, range, from.retyping) : undefined;
    return {editor: advance(from, field, action, retyping)};
  };
  const takenBack = isUsers ? withoutTentative(editor, edit, action, removeFrom) : undefined;
  return (takenBack ?? removeFrom(editor, edit)).editor;
}
