import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';

/** Drawn as text, not as an emoji. */
export const WARNING_SIGN = '⚠\ufe0e';

export function setAccessibleName(widget: Gtk.Widget, name: string): void {
  (widget.update_property as (properties: number[], values: unknown[]) => void)(
    [Gtk.AccessibleProperty.LABEL],
    [name],
  );
}

/** A button that shows only an icon, with its name as the tooltip and as the accessible name. */
export function iconButton(icon: string, name: string, onClick: () => void): Gtk.Button {
  const button = new Gtk.Button({
    icon_name: icon,
    tooltip_text: name,
    has_frame: false,
    valign: Gtk.Align.CENTER,
  });
  setAccessibleName(button, name);
  button.connect('clicked', onClick);
  return button;
}

export function templateOf(xml: string): Uint8Array {
  return new TextEncoder().encode(xml);
}

/** Leaves `work` until the window is on screen, so that it does not delay the start. */
export function afterFirstFrame(widget: Gtk.Widget, work: () => void): void {
  widget.add_tick_callback(() => {
    setTimeout(work, 0);
    return GLib.SOURCE_REMOVE;
  });
}

/** Keeps an icon's room until the window is on screen: drawing one would delay the start. */
export function showIconLater(picture: Gtk.Picture, name: string, size: number): void {
  picture.paintable = Gdk.Paintable.new_empty(size, size);
  afterFirstFrame(picture, () => {
    const theme = Gtk.IconTheme.get_for_display(picture.get_display());
    const {scale_factor: scale} = picture;
    picture.paintable = theme.lookup_icon(name, null, size, scale, Gtk.TextDirection.NONE, 0);
  });
}

export function childrenOf(widget: Gtk.Widget): Gtk.Widget[] {
  const children: Gtk.Widget[] = [];
  for (let child = widget.get_first_child(); child; child = child.get_next_sibling())
    children.push(child);
  return children;
}

export function hasFocusWithin(widget: Gtk.Widget): boolean {
  const focus = widget.get_root()?.get_focus();
  return focus === widget || (focus?.is_ancestor(widget) ?? false);
}

export const escaped = (text: string): string => GLib.markup_escape_text(text, -1)!;

export function boxedList(name: string): Gtk.ListBox {
  const list = new Gtk.ListBox({
    selection_mode: Gtk.SelectionMode.NONE,
    css_classes: ['boxed-list'],
    valign: Gtk.Align.START,
  });
  setAccessibleName(list, name);
  return list;
}

/** A row that toggles a check button when it is clicked. Title and subtitle are plain text. */
export function choiceRow(check: Gtk.CheckButton, title: string, subtitle: string): Adw.ActionRow {
  const row = new Adw.ActionRow({
    title: escaped(title),
    subtitle: escaped(subtitle),
    subtitle_lines: 2,
  });
  row.add_prefix(check);
  row.activatable_widget = check;
  setAccessibleName(check, title);
  return row;
}

/** Isolates text of either direction, so that it aligns with the interface and reorders nothing around it. */
export function inLine(markup: string): string {
  const isMirrored = Gtk.Widget.get_default_direction() === Gtk.TextDirection.RTL;
  return `${isMirrored ? '\u200f' : '\u200e'}\u2068${markup}\u2069`;
}

/** One line of text whose size does not depend on the text, which makes it quick to lay out. */
export function textLine(...classes: string[]): Gtk.Inscription {
  const line = new Gtk.Inscription({
    // GTK 4.8 complains if a screen reader asks one that has no text at all.
    text: '',
    css_classes: ['line', ...classes],
    hexpand: true,
    valign: Gtk.Align.CENTER,
    wrap_mode: Pango.WrapMode.CHAR,
  });
  line.set_text_overflow(Gtk.InscriptionOverflow.ELLIPSIZE_END);
  return line;
}

export function setStyle(widget: Gtk.Widget, name: string, isOn: boolean): void {
  if (isOn) widget.add_css_class(name);
  else widget.remove_css_class(name);
}
