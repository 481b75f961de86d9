import Gtk from 'gi://Gtk?version=4.0';

/** The widgets that make up one editable. */
export interface EditableWidgets {
  /** Where typing happens. It emits `insert-text` and `delete-text` here and nowhere else. */
  readonly text: Gtk.Text;
  /** The editable that delegates straight to `text`, unless that stands alone. */
  readonly wrapper: Gtk.Editable | null;
  /** The outermost of them all, which keeps the others alive. */
  readonly owner: Gtk.Widget;
}

function isEditable(value: unknown): value is Gtk.Editable {
  return value instanceof Gtk.Editable;
}

export function widgetsOf(editable: Gtk.Editable): EditableWidgets {
  let text: unknown = editable;
  while (isEditable(text) && !(text instanceof Gtk.Text)) text = text.get_delegate();
  if (!(text instanceof Gtk.Text))
    throw new TypeError(
      'attachFormatter needs a Gtk.Text, or a Gtk.Editable that delegates to one',
    );

  const wrappers: Gtk.Editable[] = [];
  for (let widget = text.get_parent(); widget; widget = widget.get_parent()) {
    if (isEditable(widget) && widget.get_delegate() === (wrappers.at(-1) ?? text))
      wrappers.push(widget);
  }
  return {text, wrapper: wrappers[0] ?? null, owner: wrappers.at(-1) ?? text};
}

export function controllerOf<Controller extends Gtk.EventController>(
  widget: Gtk.Widget,
  type: new () => Controller,
): Controller | undefined {
  const controllers = widget.observe_controllers();
  // The newest comes first, and GTK's own is the oldest.
  for (let i = controllers.get_n_items() - 1; i >= 0; i--) {
    const controller = controllers.get_item(i);
    if (controller instanceof type) return controller;
  }
  return undefined;
}
