import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {controllerOf} from '../editable-widgets.js';
import {isEmitting} from '../signals.js';
import type {WeakConnections} from '../weak-connections.js';

/** `isEarly` if the formatter is detached before the key ends. */
type KeyEndWork = (isEarly: boolean) => void;

/** Follows the entry's input method. Every typed key is one `commit` of it. */
export class InputMethod {
  private readonly keys: Gtk.EventControllerKey | undefined;
  private context: Gtk.IMContext | null = null;
  /** Once the key's own text is in, any further edit within the `commit` is a listener's. */
  private keyIsIn = false;
  private atKeyEnd: KeyEndWork | null = null;

  constructor(text: Gtk.Text, connections: WeakConnections) {
    this.keys = controllerOf(text, Gtk.EventControllerKey);
    // GTK lends the controller its input method only while the text is editable.
    const watch = (): void => {
      if (this.context) return;
      this.context = this.keys?.get_im_context() ?? null;
      if (this.context)
        connections.connect(this.context, 'commit', () => this.endKey(false), 'after');
    };
    watch();
    connections.connect(text, 'notify::editable', watch);
    connections.onRelease(() => this.endKey(true));
  }

  get awaitsKey(): boolean {
    return !this.keyIsIn && isEmitting(this.context, 'commit');
  }

  /** On-screen keyboards have no Backspace key to send, and delete this way. */
  get isDeleting(): boolean {
    return isEmitting(this.context, 'delete-surrounding');
  }

  /** Whether the insertion under way is the key's own. */
  takeKey(): boolean {
    return this.awaitsKey && (this.keyIsIn = true);
  }

  /** Leaves `work` for the end of the key being typed; false if none is. */
  leave(work: KeyEndWork): boolean {
    if (this.keyIsIn) this.atKeyEnd = work;
    return this.keyIsIn;
  }

  /** The character on the real key that is being typed at this moment, if one is. */
  currentKey(): string | null {
    const codePoint = Gdk.keyval_to_unicode(this.currentKeyval());
    return codePoint < 0x20 ? null : String.fromCodePoint(codePoint);
  }

  isKeypadDecimal(): boolean {
    return [Gdk.KEY_KP_Decimal, Gdk.KEY_KP_Separator].includes(this.currentKeyval());
  }

  private currentKeyval(): number {
    const event = this.keys?.get_current_event();
    return event instanceof Gdk.KeyEvent ? event.get_keyval() : 0;
  }

  private endKey(isEarly: boolean): void {
    const work = this.atKeyEnd;
    this.atKeyEnd = null;
    this.keyIsIn = false;
    work?.(isEarly);
  }
}
