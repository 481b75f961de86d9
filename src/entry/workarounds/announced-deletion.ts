import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type {Edit} from '../../editing/edit.js';
import {block, handlersOf} from '../signals.js';
import {rangeOf, readText} from '../text-access.js';

/**
 * Handlers connected before ours hear a deletion before we can stop it. A screen reader's is one,
 * if the entry was on screen by then. So we make exactly that deletion, with those handlers blocked:
 * what they heard is then true, and they hear it only once.
 */
export class AnnouncedDeletion {
  private readonly earlier: readonly number[];
  private range: [number, number] | null = null;

  /** Make it before connecting to `delete-text`. */
  constructor(private readonly text: Gtk.Text) {
    this.earlier = handlersOf(text, 'delete-text');
  }

  note(start: number, end: number): void {
    if (this.earlier.length > 0) this.range = [start, end];
  }

  /** The deletion that is still to be made, if any. Start `make` with our own handlers blocked. */
  take(): {edit: Edit; make: () => void} | null {
    const {text, range} = this;
    this.range = null;
    const edit = range && rangeOf(readText(text), ...range);
    if (!edit || edit.start === edit.end) return null;
    const make = (): void => {
      const earlier = this.earlier.filter((id) => GObject.signal_handler_is_connected(text, id));
      // They are the first to run, so they can listen again as soon as the emission is past them.
      const unblock = block(text, earlier);
      const id = text.connect('delete-text', () => {
        text.disconnect(id);
        unblock();
      });
      Gtk.Text.prototype.delete_text.call(text, ...range);
      if (!GObject.signal_handler_is_connected(text, id)) return;
      text.disconnect(id);
      unblock();
    };
    return {edit, make};
  }
}
