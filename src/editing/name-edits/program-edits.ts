// Edits that a program or a completion makes, and that mean more than their text says.
import {applyEdit} from '../apply.js';
import type {Edit} from '../edit.js';
import {load} from '../editor.js';
import {type Field, caretAt, select} from '../field.js';
import type {EditRules} from '../formatter.js';
import {type Editor, advance} from '../state.js';

/**
 * Sets a name to all or part of what it shows, as a listener that trims it does. What stays is no
 * new text, so it keeps its overrides and the case that it was typed in. Null for any other edit.
 */
export function cutDownTo(
  editor: Editor,
  {start, end, text}: Edit,
  rules: EditRules,
): Editor | null {
  const {shown} = editor.field;
  const at = shown.indexOf(text);
  if (!rules.speller || end - start !== shown.length || text === '' || at < 0) return null;
  const cut = (field: Field, from: number, to: number): Field =>
    from === to ? field : applyEdit(field, {start: from, end: to, text: ''}, rules, 'stay').field;
  const field = cut(cut(editor.field, at + text.length, shown.length), 0, at);
  return advance(editor, select(field, caretAt(0)), 'other');
}

/** Shows a completion's match. It is a stored value, and so is loaded, but as a step to undo. */
export function showMatch(editor: Editor, match: string, rules: EditRules): Editor {
  return advance(editor, load(match, rules).field, 'other');
}

/** Shows a match that continues the text, until the user types over the added part or deletes it. */
export function suggest(editor: Editor, match: string, rules: EditRules): Editor {
  const {field, history} = showMatch(editor, match, rules);
  const atEnd = select(editor.field, caretAt(editor.field.shown.length));
  const {tentative} = editor;
  // Going through the popup's rows puts one suggestion in place of another.
  const otherwise =
    tentative?.kind === 'suggestion'
      ? tentative.otherwise
      : {field: atEnd, history: editor.history};
  return {field, history, tentative: {kind: 'suggestion', field, otherwise}};
}
