import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {type EditableWidgets, controllerOf} from './editable-widgets.js';
import {WeakConnections} from './weak-connections.js';

const ENTER_KEYS = [Gdk.KEY_Return, Gdk.KEY_KP_Enter, Gdk.KEY_ISO_Enter];

/**
 * Calls `finish` when the user is done with the entry: on Enter, and on going to another widget.
 * In the second case `onLeft` follows.
 */
export function watchFinishing(
  {text, wrapper, owner}: EditableWidgets,
  connections: WeakConnections,
  finish: () => void,
  onLeft?: () => void,
): void {
  const keys = controllerOf(text, Gtk.EventControllerKey);
  const done = (): void => {
    // What an input method is still composing may need the space before it.
    const isComposing = keys?.get_im_context()?.get_preedit_string()[0];
    if (text.get_editable() && !isComposing) finish();
  };

  // `activate` listeners may have been connected before us, but the key comes before them all.
  // GTK's own controller reports it only if the input method had no use for it.
  const onKey = (_keys: unknown, key: number): boolean => {
    if (ENTER_KEYS.includes(key)) done();
    return Gdk.EVENT_PROPAGATE;
  };
  if (keys) connections.connect(keys, 'key-pressed', onKey);
  // For a program that activates the entry itself.
  for (const widget of new Set([text, wrapper, owner]))
    if (widget instanceof Gtk.Entry || widget instanceof Gtk.Text)
      connections.connect(widget, 'activate', done);

  // The context menu and the emoji chooser are the text's children, so going there is not leaving.
  // When the window is left, the text stays its focus.
  const focus = controllerOf(text, Gtk.EventControllerFocus);
  const onFocus = ({contains_focus}: Gtk.EventControllerFocus): void => {
    if (contains_focus || text.get_root()?.get_focus() === text) return;
    done();
    onLeft?.();
  };
  // A closed window gives up its focus only as it is collected, when no JavaScript may run.
  const whileRealized = new WeakConnections(owner);
  const watchFocus = (): void =>
    void (focus && whileRealized.connect(focus, 'notify::is-focus', onFocus));
  if (text.get_realized()) watchFocus();
  connections.connect(text, 'realize', watchFocus);
  connections.connect(text, 'unrealize', () => whileRealized.release());
  connections.onRelease(() => whileRealized.release());
}
