import Gdk from 'gi://Gdk?version=4.0';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type {Source} from '../editing/editor.js';
import {type Parts, controllerOf} from './parts.js';
import type {Ties} from './ties.js';

/**
 * What a deletion is for. `replacing` is GTK clearing the way for new text; the context menu's
 * Delete and text dragged away look just the same, but no insertion follows them.
 */
export type Deletion = 'backspace' | 'delete' | 'command' | 'program' | 'set-text' | 'replacing';

const EDITING_METHODS = ['insert_text', 'delete_text', 'delete_selection', 'set_text'];

export function isEmitting(source: GObject.Object | null | undefined, signal: string): boolean {
  const hint = source && GObject.signal_get_invocation_hint(source);
  return Boolean(hint && GObject.signal_name(hint.signal_id) === signal);
}

/** Differs from one turn of the main loop to the next, and so from one user action to the next. */
export function currentTurn(): number {
  return GLib.main_current_source()?.get_time() ?? 0;
}

/** Tells who is behind an emission, which the signals' own arguments do not say. */
export class Origins {
  private readonly dropTarget: Gtk.DropTarget | undefined;
  private readonly keys: Gtk.EventControllerKey | undefined;
  private command: Deletion | null = null;
  private callsUnderWay = 0;
  // These two only spare each key the asking.
  private wrapperInserted = false;
  private dragIsOver = false;

  constructor(
    private readonly parts: Parts,
    ties: Ties,
    onCommandEnd: () => void,
  ) {
    const {text} = parts;
    this.dropTarget = controllerOf(text, Gtk.DropTarget);
    this.keys = controllerOf(text, Gtk.EventControllerKey);

    const {wrapper} = parts;
    const {dropTarget} = this;
    if (wrapper) ties.connect(wrapper, 'insert-text', () => (this.wrapperInserted = true));
    if (dropTarget)
      ties.connect(
        dropTarget,
        'notify::current-drop',
        () => (this.dragIsOver = !!dropTarget.get_current_drop()),
      );

    const watch = <Args extends unknown[]>(
      signal: string,
      of: (...args: Args) => Deletion,
    ): void => {
      ties.connect(text, signal, (_text: Gtk.Text, ...args: Args) => (this.command = of(...args)));
      const end = (): void => {
        this.command = null;
        onCommandEnd();
      };
      ties.connect(text, signal, end, 'after');
    };
    watch('backspace', () => 'backspace');
    watch('cut-clipboard', () => 'command');
    watch('delete-from-cursor', (_unit: Gtk.DeleteType, count: number) =>
      count < 0 ? 'backspace' : 'delete',
    );

    // A wrapper announces a call by its own signal. Nothing sets a call on the Gtk.Text itself
    // apart from typing, so those are counted.
    for (const method of EDITING_METHODS) {
      ties.intercept(text, method, (call) => {
        this.callsUnderWay++;
        try {
          return call();
        } finally {
          this.callsUnderWay--;
        }
      });
    }
  }

  ofInsertion(): Source {
    if (this.callsUnderWay > 0) return 'program';
    if (this.wrapperInserted && isEmitting(this.parts.wrapper, 'insert-text')) return 'program';
    this.wrapperInserted = false;
    return this.dragIsOver && isEmitting(this.dropTarget, 'drop') ? 'drop' : 'caret';
  }

  /** Call it once for each emission. */
  ofDeletion(start: number, end: number): Deletion {
    if (this.callsUnderWay > 0 || isEmitting(this.parts.wrapper, 'delete-text')) return 'program';
    const {command} = this;
    this.command = null;
    // Setting the `text` property goes straight to the delegate, and starts like this.
    return command ?? (start === 0 && end === -1 ? 'set-text' : 'replacing');
  }

  /** The character on the key that is being typed at this moment, if one is. */
  keyInHand(): string | null {
    const event = this.keys?.get_current_event();
    if (!(event instanceof Gdk.KeyEvent)) return null;
    const codePoint = Gdk.keyval_to_unicode(event.get_keyval());
    return codePoint < 0x20 ? null : String.fromCodePoint(codePoint);
  }
}
