import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {difference, splice} from '../editing/edit.js';
import type {Field} from '../editing/field.js';
import {firstBytes, toPosition} from '../editing/offsets.js';
import {AnnouncedDeletion} from './workarounds/announced-deletion.js';
import type {BufferWatch} from './workarounds/buffer-watch.js';
import {keepCaretThroughMove, showKey} from './workarounds/caret.js';
import type {InputMethod} from './workarounds/input-method.js';
import {asOneChange} from './workarounds/one-change.js';
import {block} from './signals.js';
import {readText, writeSelection} from './text-access.js';
import type {WeakConnections} from './weak-connections.js';

/** The methods themselves: on the instance they are intercepted, to tell a program's calls. */
const editable = Gtk.Text.prototype;

export interface EditListener {
  /** Returns whether it has made the insertion itself; otherwise GTK is to. */
  insert(text: string): boolean;
  delete(start: number, end: number): void;
}

/**
 * The two handlers. Each passes its edit to the listener, which works out the formatted text and
 * calls `show`; that makes the edit with the handlers blocked. GTK's own edit is stopped.
 */
export class Handlers {
  private readonly ids: readonly number[];
  private readonly announced: AnnouncedDeletion;

  constructor(
    private readonly text: Gtk.Text,
    private readonly buffers: BufferWatch,
    private readonly keys: InputMethod,
    connections: WeakConnections,
    listener: EditListener,
  ) {
    // The last argument, `position`, reaches GJS as a broken pointer and is never read.
    const onInsertText = (_text: Gtk.Text, whole: string, bytes: number): void => {
      if (listener.insert(firstBytes(whole, bytes)))
        GObject.signal_stop_emission_by_name(text, 'insert-text');
    };
    const onDeleteText = (_text: Gtk.Text, start: number, end: number): void => {
      GObject.signal_stop_emission_by_name(text, 'delete-text');
      this.announced.note(start, end);
      listener.delete(start, end);
    };
    this.announced = new AnnouncedDeletion(text);
    this.ids = [
      connections.connect(text, 'insert-text', onInsertText),
      connections.connect(text, 'delete-text', onDeleteText),
    ];
  }

  show(field: Field): void {
    this.rewrite(field.shown, () => writeSelection(this.text, field));
  }

  /** For text entered at the caret, which GTK is about to put back where it was. */
  showEntered(field: Field): void {
    const {text} = this;
    if (showKey(text, this.keys, field, () => this.rewrite(field.shown, () => {}))) return;
    const position = text.get_position();
    this.show(field);
    // As in a plain entry, the caret follows the new text whatever a listener did meanwhile.
    writeSelection(text, field);
    keepCaretThroughMove(text, position);
  }

  /** Undoes an insertion that was let through, before a screen reader is told of it. */
  takeBack(position: number, length: number): void {
    GObject.signal_stop_emission_by_name(this.text, 'insert-text');
    const resume = this.buffers.pause();
    this.buffers.buffer.delete_text(position, length);
    resume();
  }

  /** Changes as little as it can, since screen readers speak what changes. */
  private rewrite(shown: string, placeCaret: () => void): void {
    const {text, buffers} = this;
    const owed = this.announced.take();
    const from = owed ? splice(readText(text), owed.edit) : readText(text);
    const {start, end, text: inserted} = difference(from, shown);
    const position = toPosition(from, start);
    const edits = owed ? [owed.make] : [];
    if (start < end)
      edits.push(() => editable.delete_text.call(text, position, toPosition(from, end)));
    const firstSignal = edits.length > 0 ? 'deleted-text' : 'inserted-text';
    if (inserted !== '') edits.push(() => editable.insert_text.call(text, inserted, -1, position));
    if (edits.length === 0) return placeCaret();

    const [unblock, resume] = [block(text, this.ids), buffers.pause()];
    asOneChange(buffers.buffer, firstSignal, edits, () => {
      unblock();
      resume();
      placeCaret();
    });
  }
}
