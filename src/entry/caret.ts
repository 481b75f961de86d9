// After an insertion GTK moves the caret to the signal's in-out `position`, which GJS cannot write.
// A stopped emission would leave the caret before the new text, and names would be typed backwards.
// Both cures here act within the same emission: an idle callback would run after keys already queued.
import Gtk from 'gi://Gtk?version=4.0';
import {isEmitting} from './origins.js';
import {controllerOf} from './parts.js';
import {readPositions} from './text-access.js';
import type {Ties} from './ties.js';

/** Takes back GTK's coming move to `position` as it happens, and no later move. */
export function keepCaretThroughMove(text: Gtk.Text, position: number): void {
  const stale = Math.min(position, text.get_buffer().get_length());
  const [anchor, caret] = readPositions(text);
  // GTK's move will be no move, and a later one will be somebody's wish.
  if (anchor === stale && caret === stale) return;
  const signal = caret === stale ? 'notify::selection-bound' : 'notify::cursor-position';
  const id = text.connect(signal, (moved: Gtk.Text) => {
    moved.disconnect(id);
    if (moved.get_position() === stale) moved.select_region(anchor, caret);
  });
}

/**
 * For typing there is a better moment: the end of the input method's `commit`, when GTK is done.
 * The caret then moves once, not three times; each move lays out the text and wakes screen readers.
 */
export class KeyEnd {
  private context: Gtk.IMContext | null = null;
  private waiting: (() => void) | null = null;

  constructor(text: Gtk.Text, ties: Ties) {
    const keys = controllerOf(text, Gtk.EventControllerKey);
    // GTK lends the controller its input method only while the text is editable.
    const watch = (): void => {
      if (this.context) return;
      this.context = keys?.get_im_context() ?? null;
      if (this.context) ties.connect(this.context, 'commit', () => this.finish(), 'after');
    };
    watch();
    ties.connect(text, 'notify::editable', watch);
    ties.onRelease(() => this.finish());
  }

  get isWaiting(): boolean {
    return this.waiting !== null;
  }

  /** Leaves `work` for the end of the key being typed; false if none is. */
  leave(work: () => void): boolean {
    if (this.waiting || !isEmitting(this.context, 'commit')) return false;
    this.waiting = work;
    return true;
  }

  private finish(): void {
    const work = this.waiting;
    this.waiting = null;
    work?.();
  }
}
