import type {Edit} from '../editing/edit.js';
import {insert} from '../editing/editor.js';
import {firstBytes, toOffset, toPosition} from '../editing/offsets.js';
import type {EditorHost} from './editor-host.js';
import type {Parts} from './parts.js';
import type {Ties} from './ties.js';

/**
 * A listener may ask for text that the formatter turns back into what is there: small letters, say,
 * under `upperCase()`. A plain entry would satisfy it. We cannot, so it must not hear `changed`,
 * or it would ask for ever. Such calls are therefore kept from GTK.
 */
export function absorbIdleCalls({owner}: Parts, ties: Ties, host: EditorHost): void {
  const absorbs = (editOf: (shown: string) => Edit): boolean => {
    const before = host.read();
    const {shown} = before.field;
    const edit = editOf(shown);
    if (edit.text === shown.slice(edit.start, edit.end)) return false;
    const result = insert(before, edit, 'program', host.rules);
    if (result.editor.field.shown !== shown) return false;
    host.commit(result);
    return true;
  };

  ties.intercept(owner, 'set_text', (call, [text]) => {
    if (typeof text !== 'string') return call();
    return absorbs((shown) => ({start: 0, end: shown.length, text})) ? undefined : call();
  });
  ties.intercept(owner, 'insert_text', (call, [whole, bytes, position]) => {
    if (typeof whole !== 'string' || typeof position !== 'number') return call();
    const text = firstBytes(whole, Number(bytes));
    const editOf = (shown: string): Edit => {
      const start = toOffset(shown, position);
      return {start, end: start, text};
    };
    return absorbs(editOf) ? position + toPosition(text) : call();
  });
}
