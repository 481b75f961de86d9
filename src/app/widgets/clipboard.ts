import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import type Gtk from 'gi://Gtk?version=4.0';
import {call} from '../../storage/gio.js';

export function copyText(widget: Gtk.Widget, text: string): void {
  const value = new GObject.Value();
  value.init(GObject.TYPE_STRING);
  value.set_string(text);
  widget.get_clipboard().set_content(Gdk.ContentProvider.new_for_value(value));
}

/** Empty if the clipboard holds no text. */
export async function pastedText(widget: Gtk.Widget): Promise<string> {
  const clipboard = widget.get_clipboard();
  const text = call(
    (done) => clipboard.read_text_async(null, done),
    (result) => clipboard.read_text_finish(result),
  );
  return (await text.catch(() => null)) ?? '';
}

/** Text of several lines is a list, not a name for the field. */
export const hasSeveralLines = (text: string): boolean => /[\r\n]/.test(text.trim());
