import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

/** Shows, to the eye and to screen readers, that an entry was left incomplete. */
export class InvalidMark {
  private isShown = false;

  constructor(private readonly widget: Gtk.Widget) {}

  show(): void {
    this.isShown = true;
    this.widget.add_css_class('error');
    const state = new GObject.Value();
    state.init(GObject.TYPE_INT);
    state.set_int(Gtk.AccessibleInvalidState.TRUE);
    this.widget.update_state([Gtk.AccessibleState.INVALID], [state]);
  }

  /** Leaves an `error` class alone that only the program has added. */
  clear(): void {
    if (!this.isShown) return;
    this.isShown = false;
    this.widget.remove_css_class('error');
    this.widget.reset_state(Gtk.AccessibleState.INVALID);
  }
}
