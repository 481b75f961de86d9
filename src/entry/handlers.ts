import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {difference} from '../editing/edit.js';
import type {Field} from '../editing/field.js';
import {firstBytes, toPosition} from '../editing/offsets.js';
import type {BufferWatch} from './buffer-watch.js';
import {KeyEnd, keepCaretThroughMove} from './caret.js';
import {readText, writeSelection} from './text-access.js';
import {type Ties, whileBlocked, whileFrozen} from './ties.js';

/** The methods themselves: on the instance they are intercepted, to tell a program's calls. */
const editable = Gtk.Text.prototype;

export interface EditListener {
  insertsAtCaret(text: string): boolean;
  /** Returns the caret's position before the edit; null if GTK's own edit is the formatted one. */
  insertAtCaret(text: string): number | null;
  delete(start: number, end: number): void;
}

/**
 * The two handlers. Each passes its edit to the listener, which works out the formatted text and
 * calls `show`; that makes the edit with the handler blocked. GTK's own edit is stopped.
 */
export class Handlers {
  private readonly insertHandler: number;
  private readonly deleteHandler: number;
  private readonly keyEnd: KeyEnd;

  constructor(
    private readonly text: Gtk.Text,
    private readonly buffers: BufferWatch,
    ties: Ties,
    listener: EditListener,
  ) {
    const onInsertText = (_text: Gtk.Text, whole: string, bytes: number): void => {
      const inserted = firstBytes(whole, bytes);
      // The last argument, `position`, reaches GJS as a broken pointer. An insertion that may lie
      // elsewhere than the caret is let through to the buffer, which knows where it went.
      if (!listener.insertsAtCaret(inserted)) return;
      const position = listener.insertAtCaret(inserted);
      if (position === null) return;
      GObject.signal_stop_emission_by_name(text, 'insert-text');
      if (!this.keyEnd.isWaiting) keepCaretThroughMove(text, position);
    };

    const onDeleteText = (_text: Gtk.Text, start: number, end: number): void => {
      GObject.signal_stop_emission_by_name(text, 'delete-text');
      listener.delete(start, end);
    };

    this.keyEnd = new KeyEnd(text, ties);
    this.insertHandler = ties.connect(text, 'insert-text', onInsertText);
    this.deleteHandler = ties.connect(text, 'delete-text', onDeleteText);
  }

  /** With `mayWait`, the caret's move and the listeners may wait for the end of the key. */
  show(field: Field, mayWait: boolean): void {
    const {text, buffers} = this;
    const {buffer} = buffers;
    // `changed` follows the buffer's notification, so listeners hear once, of the finished text,
    // and when the handlers are ready for any edit that they make in turn.
    buffer.freeze_notify();
    const finish = (): void => {
      writeSelection(text, field);
      buffer.thaw_notify();
    };
    try {
      this.rewrite(field.shown);
    } finally {
      if (!(mayWait && this.keyEnd.leave(finish))) finish();
    }
  }

  /** Changes as little as it can, since screen readers speak what changes. */
  private rewrite(shown: string): void {
    const {text, buffers} = this;
    const from = readText(text);
    const {start, end, text: inserted} = difference(from, shown);
    const position = toPosition(from, start);
    const insert = (): void =>
      whileBlocked(text, [this.insertHandler], () =>
        buffers.unwatched('inserted-text', () =>
          editable.insert_text.call(text, inserted, -1, position),
        ),
      );
    const remove = (): void =>
      whileBlocked(text, [this.deleteHandler], () =>
        buffers.unwatched('deleted-text', () =>
          editable.delete_text.call(text, position, toPosition(from, end)),
        ),
      );
    if (start === end) {
      if (inserted !== '') insert();
      return;
    }
    // Deleting moves the caret, whose listeners must not find the text half made.
    whileFrozen(text, () => {
      remove();
      if (inserted !== '') insert();
    });
  }
}
