import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {sleep, until} from './process.js';

Gtk.init();

export function textOf(editable) {
  return editable instanceof Gtk.Text ? editable : textOf(editable.get_delegate());
}

/** Caret notation: `|` is the caret and `^` the other end of a selection. */
export function stateOf(editable) {
  const text = textOf(editable);
  const characters = [...text.text, ''];
  if (text.selection_bound !== text.cursor_position)
    characters[text.selection_bound] = `^${characters[text.selection_bound]}`;
  characters[text.cursor_position] = `|${characters[text.cursor_position]}`;
  return characters.join('');
}

export function inputMethodOf(text) {
  const controllers = text.observe_controllers();
  for (let i = 0; ; i++) {
    const context = controllers.get_item(i).get_im_context?.();
    if (context) return context;
  }
}

/** Commits text as a key or an input method does, through GTK's own handler. */
export const commit = (editable, text) => inputMethodOf(textOf(editable)).emit('commit', text);

export function type(editable, keys) {
  const context = inputMethodOf(textOf(editable));
  for (const key of keys) context.emit('commit', key);
}

export const backspace = (editable) => textOf(editable).emit('backspace');
export const deleteForward = (editable) =>
  textOf(editable).emit('delete-from-cursor', Gtk.DeleteType.CHARS, 1);
export const deleteWord = (editable) =>
  textOf(editable).emit('delete-from-cursor', Gtk.DeleteType.WORD_ENDS, -1);

export function readClipboard(clipboard = Gdk.Display.get_default().get_clipboard()) {
  return new Promise((resolve) =>
    clipboard.read_text_async(null, (_clipboard, result) => {
      try {
        resolve(clipboard.read_text_finish(result));
      } catch {
        resolve(null);
      }
    }),
  );
}

export function setClipboard(text) {
  const value = new GObject.Value();
  value.init(GObject.TYPE_STRING);
  value.set_string(text);
  Gdk.Display.get_default().get_clipboard().set_content(Gdk.ContentProvider.new_for_value(value));
}

export async function paste(editable, text) {
  setClipboard(text);
  textOf(editable).emit('paste-clipboard');
  // Reads are answered in order, so the entry's is done when this one is.
  await readClipboard();
  await new Promise((resolve) => GLib.idle_add(GLib.PRIORITY_LOW, () => resolve()));
}

/** Records the text at each `changed` and `notify::text`. */
export function listen(editable) {
  const heard = {changed: [], notified: []};
  editable.connect('changed', ({text}) => heard.changed.push(text));
  editable.connect('notify::text', ({text}) => heard.notified.push(text));
  return heard;
}

/** Shows the widgets in a window that has the keyboard. */
export async function showWindow(...widgets) {
  const child = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL, spacing: 20});
  for (const widget of widgets) child.append(widget);
  const window = new Gtk.Window({child, default_width: 400, decorated: false});
  window.present();
  await until(() => window.is_active, 'the window to get the keyboard');
  await sleep(50);
  return window;
}
