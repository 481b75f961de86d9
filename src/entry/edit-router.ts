import type Gtk from 'gi://Gtk?version=4.0';
import {type Edit, NO_EDIT, difference} from '../editing/edit.js';
import {type Editor, type Result, type Source, insert, remove} from '../editing/editor.js';
import {type Rules, isPlainInsertion, isRefused} from '../editing/field.js';
import {toOffset, toPosition} from '../editing/offsets.js';
import type {EditListener} from './handlers.js';
import {type Deletion, Origins, currentTurn, isEmitting} from './origins.js';
import type {Parts} from './parts.js';
import type {Ties} from './ties.js';

export interface EditorHost {
  readonly rules: Rules;
  read(): Editor;
  /** An edit that the buffer has made already, and the state before it. */
  readBefore(editOf: (shown: string) => Edit): [Editor, Edit];
  /** Takes on a state that GTK is about to show by itself. */
  remember(editor: Editor): void;
  /** `isInsertion` says that nothing was deleted first, so that GTK has no `changed` pending. */
  commit(result: Result, isInsertion?: boolean): void;
}

/** A deletion that may turn out to be the first half of a replacement. */
interface OpenDeletion {
  readonly before: Editor;
  readonly edit: Edit;
  readonly origin: Deletion;
  readonly turn: number;
}

/** Turns emissions into whole edits: GTK makes one replacement as a deletion and an insertion. */
export class EditRouter implements EditListener {
  private readonly text: Gtk.Text;
  private readonly origins: Origins;
  private open: OpenDeletion | null = null;
  /** Kept whole: at `max-length` the buffer cuts it before the formatter has dropped anything. */
  private letThrough: {readonly text: string; readonly source: Source} | 'accounted-for' | null =
    null;

  constructor(
    parts: Parts,
    ties: Ties,
    private readonly host: EditorHost,
  ) {
    this.text = parts.text;
    this.origins = new Origins(parts, ties, () => this.close());
  }

  close(): void {
    this.open = null;
    this.letThrough = null;
  }

  insertsAtCaret(text: string): boolean {
    if (this.open && this.open.turn !== currentTurn()) this.close();
    const source = this.origins.ofInsertion();
    this.letThrough = source === 'caret' ? null : {text, source};
    return source === 'caret';
  }

  insertAtCaret(text: string): number | null {
    const {open} = this;
    if (open && open.origin !== 'program') {
      const position = this.text.get_position();
      if (open.origin === 'backspace') this.restoreCluster(open, text);
      else
        this.insert(
          open.before,
          {...open.edit, text},
          open.origin === 'set-text' ? 'program' : 'caret',
        );
      return position;
    }
    const editor = this.host.read();
    const {shown, selection} = editor.field;
    const edit = {start: selection.caret, end: selection.caret, text};
    const result = insert(editor, edit, 'caret', this.host.rules);
    this.close();
    // Most keys need no formatting, and are cheapest left to GTK.
    if (text !== '' && isPlainInsertion(editor.field, edit, result.editor.field)) {
      this.host.remember(result.editor);
      this.letThrough = 'accounted-for';
      return null;
    }
    this.host.commit(result, true);
    return toPosition(shown, selection.caret);
  }

  delete(from: number, to: number): void {
    const origin = this.origins.ofDeletion(from, to);
    const before = this.host.read();
    const {shown, selection} = before.field;
    const start = toOffset(shown, from);
    // A buffer takes a backward range to mean "to the end".
    const edit = {start, end: to < from ? shown.length : toOffset(shown, to), text: ''};
    const clears = from === 0 && to === -1;
    const mayReplace = origin === 'replacing' || origin === 'backspace' || clears;
    this.open = mayReplace ? {before, edit, origin, turn: currentTurn()} : null;

    const selected = selection.anchor !== selection.caret;
    if (origin === 'replacing' && this.canWait(before, edit, selected)) return;
    const erases = !selected && (origin === 'backspace' || origin === 'delete');
    const other = origin === 'replacing' ? 'drag-away' : 'other';
    if (edit.start < edit.end)
      this.host.commit({editor: remove(before, edit, erases ? origin : other, this.host.rules)});
  }

  bufferInserted(position: number, arrived: string): void {
    if (this.letThrough === 'accounted-for') return this.close();
    const announced = isEmitting(this.text, 'insert-text') ? this.letThrough : null;
    const {text, source} = announced ?? {text: arrived, source: 'program'};
    const [editor, edit] = this.host.readBefore((shown) => {
      const start = toOffset(shown, position);
      return {start, end: start, text: arrived};
    });
    const {open} = this;
    if (edit === NO_EDIT) this.insert(editor, edit, 'program');
    else if (announced && open?.origin === (source === 'drop' ? 'replacing' : 'program'))
      this.insert(open.before, {...open.edit, text}, source);
    else this.insert(editor, {...edit, text}, source);
  }

  bufferDeleted(position: number, length: number): void {
    const [editor, edit] = this.host.readBefore((shown) => ({
      start: toOffset(shown, position),
      end: toOffset(shown, position + length),
      text: '',
    }));
    this.close();
    this.host.commit({editor: remove(editor, edit, 'other', this.host.rules)});
  }

  /**
   * While a key is in hand its insertion is sure to follow, and can make the deletion itself or, if
   * refused, leave it unmade. Overwrite mode rings the bell unless something is deleted at once.
   */
  private canWait({field}: Editor, edit: Edit, selected: boolean): boolean {
    const key = this.origins.keyInHand();
    if (key === null) return false;
    if (selected) return true;
    return (
      this.text.get_overwrite_mode() && isRefused(field, {...edit, text: key}, this.host.rules)
    );
  }

  /** Backspace takes a whole cluster and gives back all but its last part, in our case. */
  private restoreCluster({before, edit}: OpenDeletion, remainder: string): void {
    const {start, end, text} = difference(
      before.field.shown.slice(edit.start, edit.end),
      remainder,
    );
    const rest = {start: edit.start + start, end: edit.start + end, text};
    this.close();
    this.host.commit({editor: remove(before, rest, 'backspace', this.host.rules)});
  }

  private insert(editor: Editor, edit: Edit, source: Source): void {
    this.close();
    this.host.commit(insert(editor, edit, source, this.host.rules));
  }
}
