import type Gtk from 'gi://Gtk?version=4.0';
import {isPlainInsertion} from '../editing/apply.js';
import {type Edit, NO_EDIT} from '../editing/edit.js';
import {type Editor, type Source, insert, remove} from '../editing/editor.js';
import {hasSelection} from '../editing/field.js';
import {toOffset, toPosition} from '../editing/offsets.js';
import type {EditorHost} from './editor-host.js';
import type {EditListener} from './handlers.js';
import type {InputMethod} from './workarounds/input-method.js';
import type {ListenerLoopGuard} from './workarounds/listener-loop-guard.js';
import {type Deletion, actionOf, isRemainder, restoreCluster} from './deletions.js';
import type {EditSources} from './workarounds/edit-sources.js';
import {currentTurn, isEmitting} from './signals.js';
import {rangeOf, readText} from './text-access.js';

/** A deletion that may turn out to be the first half of a replacement. */
interface OpenDeletion {
  readonly before: Editor;
  readonly edit: Edit;
  readonly origin: Deletion;
  readonly turn: number;
}

/** Turns emissions into whole edits: GTK makes one replacement as a deletion and an insertion. */
export class EditRouter implements EditListener {
  private open: OpenDeletion | null = null;
  /** Kept whole: at `max-length` the buffer cuts it before the formatter has dropped anything. */
  private letThrough: {readonly text: string; readonly source: Source} | 'accounted-for' | null =
    null;

  constructor(
    private readonly text: Gtk.Text,
    private readonly sources: EditSources,
    private readonly keys: InputMethod,
    private readonly loopGuard: ListenerLoopGuard,
    private readonly host: EditorHost,
  ) {}

  close(): void {
    this.open = null;
    this.letThrough = null;
  }

  insert(text: string): boolean {
    const {host, sources} = this;
    const open = this.open && this.open.turn === currentTurn() ? this.open : null;
    this.close();
    if (open?.origin === 'set-text') {
      host.commit(this.loopGuard.insert(open.before, {...open.edit, text}));
      return true;
    }
    const source = sources.ofInsertion();
    const isGtks = open?.origin === 'backspace' && !sources.isInListener;
    if (isGtks && isRemainder(text, open.before, open.edit)) {
      host.commit({editor: restoreCluster(open.before, open.edit, text, host.rules)}, 'entered');
      return true;
    }
    if (source === 'caret') return this.enter(text, open?.origin === 'replacing' ? open : null);
    // It may lie elsewhere than the caret. The buffer will say where it went.
    [this.open, this.letThrough] = [open, {text, source}];
    return false;
  }

  delete(from: number, to: number): void {
    const {host} = this;
    const origin = this.sources.ofDeletion(from, to);
    if (origin !== 'program' && origin !== 'set-text') this.loopGuard.reset();
    const before = host.read();
    const edit = rangeOf(before.field.shown, from, to);
    const mayReplace =
      origin === 'replacing' || origin === 'backspace' || (from === 0 && to === -1);
    this.open = mayReplace ? {before, edit, origin, turn: currentTurn()} : null;
    if (edit.start === edit.end || this.canWait(origin, before, edit)) return;
    const editor = remove(before, edit, actionOf(origin, edit, before.field), host.rules);
    host.commit({editor});
    // If a listener has moved the caret meanwhile, that is where GTK will insert.
    if (origin === 'replacing' && host.read().field !== editor.field) this.close();
  }

  bufferInserted(position: number, arrived: string): void {
    const {host, open, letThrough} = this;
    this.close();
    if (letThrough === 'accounted-for') return;
    const announced = isEmitting(this.text, 'insert-text') ? letThrough : null;
    const {text, source} = announced ?? {text: arrived, source: 'program'};
    const [editor, edit] = host.readBefore((shown) => {
      const start = toOffset(shown, position);
      return {start, end: start, text: arrived};
    });
    if (edit === NO_EDIT) return host.commit(insert(editor, edit, 'program', host.rules));
    const joins = announced && open?.origin === (source === 'drop' ? 'replacing' : 'program');
    const [from, range] = joins ? [open.before, open.edit] : [editor, edit];
    const whole = {...range, text};
    const result =
      source === 'program'
        ? this.loopGuard.insert(from, whole)
        : insert(from, whole, source, host.rules);
    if (announced && result.editor.field.shown !== readText(this.text))
      host.takeBack(position, toPosition(arrived));
    host.commit(result);
  }

  bufferDeleted(position: number, length: number): void {
    const [editor, edit] = this.host.readBefore((shown) =>
      rangeOf(shown, position, position + length),
    );
    this.close();
    this.host.commit({editor: remove(editor, edit, 'other', this.host.rules)});
  }

  private enter(given: string, open: OpenDeletion | null): boolean {
    const {host} = this;
    const text = this.meaningOf(given);
    this.loopGuard.reset();
    const editor = open?.before ?? host.read();
    const {caret} = editor.field.selection;
    const edit = open ? {...open.edit, text} : {start: caret, end: caret, text};
    const result = insert(editor, edit, 'caret', host.rules);
    // Most keys need no formatting, and are cheapest left to GTK.
    const isAsGiven = !open && text !== '' && text === given;
    if (isAsGiven && isPlainInsertion(editor.field, edit, result.editor.field)) {
      host.letGtkShow(result.editor);
      this.letThrough = 'accounted-for';
      return false;
    }
    host.commit(result, 'entered');
    return true;
  }

  /** The keypad's decimal key gives a dot or a comma by the keyboard's layout, not by the locale. */
  private meaningOf(text: string): string {
    const point = this.host.rules.mask?.decimalKey;
    return point && /^[.,]$/.test(text) && this.keys.isKeypadDecimal() ? point : text;
  }

  /**
   * Whether an insertion is sure to follow, which can then make the deletion itself or leave it
   * unmade. Overwrite mode rings the bell unless something is deleted at once.
   */
  private canWait(origin: Deletion, before: Editor, edit: Edit): boolean {
    if (origin !== 'replacing') return origin === 'set-text';
    const key = this.keys.currentKey();
    if (key === null) return false;
    if (hasSelection(before.field)) return true;
    return (
      insert(before, {...edit, text: this.meaningOf(key)}, 'caret', this.host.rules).refusal !==
      undefined
    );
  }
}
