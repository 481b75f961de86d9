// A listener may ask for text that the formatter turns back into what was there: small letters, say,
// under `upperCase()`. A plain entry would satisfy it. Ours would tell it of another change, and it
// would ask for ever.
import type {Edit} from '../../editing/edit.js';
import {type Editor, type Result, insert, withSelection} from '../../editing/editor.js';
import {cutDownTo} from '../../editing/name-edits/program-edits.js';
import {firstBytes, toOffset, toPosition} from '../../editing/offsets.js';
import type {EditorHost} from '../editor-host.js';
import type {EditableWidgets} from '../editable-widgets.js';
import {currentTurn, isEmitting} from '../signals.js';
import type {WeakConnections} from '../weak-connections.js';

/** How often one listener's text is overruled in the same way before it is left to stand. */
const MAX_REPEATS = 3;

export class ListenerLoopGuard {
  private callIsFromListener = false;
  private turn = 0;
  private readonly overruled = new Map<string, number>();

  /** A single call that would change nothing is kept from GTK, so that nobody hears of it. */
  constructor(
    private readonly widgets: EditableWidgets,
    connections: WeakConnections,
    private readonly host: EditorHost,
  ) {
    // Current GJS sets the property by calling the C function behind `set_text`.
    for (const name of ['set_text', 'text']) {
      connections.intercept(widgets.owner, name, (call, [text]) => {
        if (typeof text !== 'string') return call();
        return this.skipsIfNoChange((shown) => ({start: 0, end: shown.length, text}))
          ? undefined
          : this.make(call);
      });
    }
    connections.intercept(widgets.owner, 'insert_text', (call, [whole, bytes, position]) => {
      if (typeof whole !== 'string' || typeof position !== 'number') return call();
      const text = firstBytes(whole, Number(bytes));
      const editOf = (shown: string): Edit => {
        const start = toOffset(shown, position);
        return {start, end: start, text};
      };
      return this.skipsIfNoChange(editOf) ? position + toPosition(text) : this.make(call);
    });
  }

  /** A program's insertion. If a listener keeps repeating it, the text is left unformatted. */
  insert(editor: Editor, edit: Edit): Result {
    const {rules} = this.host;
    const isFromListener = this.callIsFromListener || this.isInListener();
    const trimmed = isFromListener && cutDownTo(editor, edit, rules);
    if (trimmed) return {editor: trimmed};
    const result = this.host.insertByProgram(editor, edit);
    if (!isFromListener || this.turn !== currentTurn()) this.reset();
    this.turn = currentTurn();
    const {shown} = result.editor.field;
    const times = (this.overruled.get(shown) ?? 0) + 1;
    this.overruled.set(shown, times);
    if (times <= MAX_REPEATS) return result;
    return insert(editor, edit, 'program', {fits: rules.fits, format: () => null});
  }

  /** Call it at each edit that is no listener's. */
  reset(): void {
    this.overruled.clear();
  }

  private isInListener(): boolean {
    const {text, owner} = this.widgets;
    return [text, owner].some((one) => isEmitting(one, 'changed') || isEmitting(one, 'notify'));
  }

  private skipsIfNoChange(editOf: (shown: string) => Edit): boolean {
    const {host} = this;
    const before = host.read();
    const {shown} = before.field;
    const edit = editOf(shown);
    if (edit.text === shown.slice(edit.start, edit.end)) return false;
    const {editor} = host.insertByProgram(before, edit);
    if (editor.field.shown !== shown) return false;
    // Current GTK has moved the caret before listeners hear of a key, and would not mend it after.
    host.commit({
      editor: this.isInListener() ? withSelection(editor, before.field.selection) : editor,
    });
    return true;
  }

  /** Notes first whether a listener makes the call, since the call's own signals will hide that. */
  private make(call: () => unknown): unknown {
    const outer = this.callIsFromListener;
    this.callIsFromListener = this.isInListener();
    if (!this.callIsFromListener) this.reset();
    try {
      return call();
    } finally {
      this.callIsFromListener = outer;
    }
  }
}
