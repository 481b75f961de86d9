import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type {WeakConnections} from '../weak-connections.js';

const KEYS = {undo: '<Control>z|Undo', redo: '<Control><Shift>z|<Control>y|Redo'} as const;

/** GTK has recorded our rewrites. Turning its history off empties it. */
function emptyHistory(text: Gtk.Text): void {
  const empty = (): boolean => {
    if (text.get_enable_undo()) {
      text.set_enable_undo(false);
      text.set_enable_undo(true);
    }
    return GLib.SOURCE_REMOVE;
  };
  // Current GTK crashes if the step that it has begun for a key is gone when the key ends.
  if (GObject.signal_get_invocation_hint(text)) GLib.idle_add(GLib.PRIORITY_HIGH, empty);
  else empty();
}

/**
 * GTK's undo replays raw edits, which corrupts formatted text. This gives its keys to `undoOrRedo` and
 * disables its actions, so that `enable-undo` itself stays the program's to set and read.
 */
export function takeOverUndo(
  text: Gtk.Text,
  connections: WeakConnections,
  undoOrRedo: (way: 'undo' | 'redo') => void,
): void {
  const controller = new Gtk.ShortcutController();
  for (const way of ['undo', 'redo'] as const) {
    const callback = connections.weaken(() => {
      undoOrRedo(way);
      return true;
    });
    const trigger = Gtk.ShortcutTrigger.parse_string(KEYS[way]);
    // The type declarations leave out this constructor's argument.
    const action = (Gtk.CallbackAction.new as (callback: unknown) => Gtk.CallbackAction)(callback);
    controller.add_shortcut(new Gtk.Shortcut({trigger, action}));
    text.action_set_enabled(`text.${way}`, false);
    connections.onRelease(() => text.action_set_enabled(`text.${way}`, true));
  }
  text.add_controller(controller);

  connections.onRelease(() => {
    text.remove_controller(controller);
    emptyHistory(text);
  });
}
