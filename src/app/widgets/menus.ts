// In GTK 4.8, a menu that goes away without being closed keeps the keyboard from every window.
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

export function menuFrom(xml: string): Gio.MenuModel {
  return Gtk.Builder.new_from_string(xml, -1).get_object('menu') as Gio.MenuModel;
}

/** Shows a menu at `anchor` for as long as that shows, and lets it go once it has closed. */
export function showMenu(menu: Gio.MenuModel, anchor: Gtk.Widget): void {
  const popover = Gtk.PopoverMenu.new_from_model(menu);
  popover.set_parent(anchor);
  const onUnmap = anchor.connect('unmap', () => popover.popdown());
  popover.connect('closed', () => {
    anchor.disconnect(onUnmap);
    // The chosen item is activated after the menu closes.
    setTimeout(() => popover.unparent(), 0);
  });
  popover.popup();
}

/** Closes the menu or the drop-down list that is open in a window. Do this before the window goes. */
export function closeMenu(window: Gtk.Window): void {
  (window.get_focus()?.get_ancestor(Gtk.Popover.$gtype) as Gtk.Popover | null)?.popdown();
}
