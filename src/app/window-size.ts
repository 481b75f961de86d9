import type Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';

export function restoreSize(window: Gtk.Window, settings: Gio.Settings): void {
  const [width, height] = ['window-width', 'window-height'].map((key) =>
    Math.max(-1, settings.get_int(key)),
  );
  window.set_default_size(width!, height!);
  if (settings.get_boolean('window-maximized')) window.maximize();
}

export function storeSize(window: Gtk.Window, settings: Gio.Settings): void {
  const [width, height] = window.get_default_size();
  settings.set_int('window-width', width);
  settings.set_int('window-height', height);
  settings.set_boolean('window-maximized', window.is_maximized());
}
