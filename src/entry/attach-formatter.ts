import type GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import type {Formatter} from '../editing/formatter.js';
import {Attachment} from './attachment.js';
import {widgetsOf} from './editable-widgets.js';
import {watchFinishing} from './finishing.js';
import {type FormatterOptions, Handle, type HandleMembers, checked} from './handle.js';
import {InvalidMark} from './invalid-mark.js';
import {sharedMap} from './workarounds/bundled-copies.js';
import {takeOverUndo} from './workarounds/undo-keys.js';

/** What `attachFormatter` gives. `value` and `complete` are GObject properties. */
export type FormatterHandle = HandleMembers & GObject.Object;

const attachments = sharedMap<Gtk.Widget, {detach(): unknown}>('attachments');

/** Marks the entry when the function that it gives is called, unless it is complete or empty. */
function markWhenLeft(
  owner: Gtk.Widget,
  text: Gtk.Text,
  attachment: Attachment,
  handle: Handle,
): () => void {
  const mark = new InvalidMark(owner);
  const isFine = (): boolean => handle.complete || text.get_text() === '';
  const follow = (): void => void (isFine() && mark.clear());
  attachment.connections.connect(text, 'changed', follow);
  attachment.connections.connect(handle, 'notify::complete', follow);
  attachment.connections.onRelease(() => mark.clear());
  return () => void (isFine() || mark.show());
}

/** Makes `editable` show `formatter(what the user typed)`, in place of any earlier formatter. */
export function attachFormatter(
  editable: Gtk.Editable,
  formatter: Formatter,
  {onRefused, markInvalid}: FormatterOptions = {},
): FormatterHandle {
  const widgets = widgetsOf(editable);
  const {owner, text} = widgets;
  checked(formatter);
  const earlier = attachments.get(owner);
  // Another copy of the library may keep its state in another form.
  const state = earlier instanceof Attachment ? earlier.detach() : void earlier?.detach();
  const attachment = new Attachment(widgets, onRefused, state);
  attachments.set(owner, attachment);
  const handle = new Handle(attachment, text, formatter);
  const onLeft = markInvalid ? markWhenLeft(owner, text, attachment, handle) : undefined;
  takeOverUndo(text, attachment.connections, (way) => handle[way]());
  watchFinishing(widgets, attachment.connections, handle.finish, onLeft);
  handle.formatter = formatter;
  return handle;
}
