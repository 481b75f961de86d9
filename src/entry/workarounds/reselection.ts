// On X11, selected text is the primary selection. If an entry gives that up and takes it again within one
// millisecond of the server's clock, GDK believes that another program has taken it, and GTK unselects the text.
import GLib from 'gi://GLib?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

const TWO_CLOCK_TICKS_IN_MICROSECONDS = 2000;

/** Call it before text is selected, if an edit may just have ended another selection. */
export function waitBeforeSelecting(text: Gtk.Text): void {
  if (text.get_realized() && !text.get_selection_bounds()[0])
    GLib.usleep(TWO_CLOCK_TICKS_IN_MICROSECONDS);
}

export function select(text: Gtk.Text, anchor: number, caret: number): void {
  if (anchor !== caret) waitBeforeSelecting(text);
  text.select_region(anchor, caret);
}
