// What can be done to an entry's state. Each function gives the next state.
import {applyEdit, reformat} from './apply.js';
import {keepLoadedCase} from './name-edits/case-overrides.js';
import {type Field, type Selection, caretAt, fieldOf, select} from './field.js';
import type {EditRules} from './formatter.js';
import {NO_HISTORY, redo, undo} from './history.js';
import {markLeftOut} from './name-edits/left-out.js';
import {finishMasked, maskedField, maskedValue} from './masks/mask-edit.js';
import {type Editor, advance} from './state.js';

export {type Source, insert, remove} from './insert-and-remove.js';
export type {Editor, Result} from './state.js';

/** Starts afresh from text that nobody has formatted. */
export function adopt(text: string, selection: Selection): Editor {
  return {field: fieldOf({typed: text}, text, selection), history: NO_HISTORY};
}

function loaded(text: string, rules: EditRules): Field {
  const {mask, speller} = rules;
  const shown = mask?.load(text) ?? text;
  if (mask && rules.fits(shown)) return maskedField(mask, shown);
  if (speller && rules.fits(text)) return fieldOf(keepLoadedCase(text, speller), text, caretAt(0));
  return applyEdit(adopt('', caretAt(0)).field, {start: 0, end: 0, text: shown}, rules, 'stay')
    .field;
}

/** Starts afresh from stored text. A name, or a text that fits no mask, is shown just as it is. */
export function load(text: string, rules: EditRules): Editor {
  const field = loaded(text, rules);
  return {field: select(field, caretAt(field.shown.length)), history: NO_HISTORY};
}

export function withSelection(editor: Editor, selection: Selection): Editor {
  const field = select(editor.field, selection);
  return field === editor.field ? editor : {...editor, field};
}

/** Shows the typed text by other rules. To the name rules, unformatted text is like a paste. */
export function refresh({field, history}: Editor, rules: EditRules): Editor {
  const isRaw = field.shown === field.typed && !field.caseOverrides;
  const unrelated = (isRaw && rules.speller?.findUnrelated(field.typed)) || [];
  const marked = fieldOf(markLeftOut(field, 0, unrelated), field.shown, field.selection);
  return {field: reformat(unrelated.length > 0 ? marked : field, rules), history};
}

export function undoOrRedo(editor: Editor, way: 'undo' | 'redo', rules: EditRules): Editor | null {
  const step = (way === 'undo' ? undo : redo)(editor.history);
  if (!step) return null;
  // The formatter or the limit may have changed since.
  const field = reformat(step[0], rules);
  return rules.fits(field.shown) ? {field, history: step[1]} : null;
}

/** Takes the text as all that will be typed. A name that was loaded, and not edited since, is so. */
export function finish(editor: Editor, rules: EditRules): Editor {
  const {field} = editor;
  if (rules.mask) {
    const finished = finishMasked(field, rules.mask, rules.fits);
    return finished === field ? editor : advance(editor, finished, 'other');
  }
  if (!rules.speller || field.stage === 'loaded' || field.stage === 'finished') return editor;
  return advance(editor, reformat(field, rules, 'finished'), 'other');
}

/** What a form should store. */
export function valueOf(editor: Editor, rules: EditRules): string {
  const {mask} = rules;
  return mask ? maskedValue(mask, editor.field.shown) : finish(editor, rules).field.shown;
}

export function isComplete({field: {shown}}: Editor, {mask}: EditRules): boolean {
  return !mask || (mask.holds(shown) && mask.isComplete(shown));
}
