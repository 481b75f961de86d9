import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {bindKeys} from '../widgets/actions.js';

/** A window to read in, which Escape closes. */
export function plainWindow(title: string, page: Gtk.Widget, width: number): Adw.Window {
  const content = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL});
  content.append(new Adw.HeaderBar());
  content.append(page);
  const window = new Adw.Window({title, content, default_width: width, default_height: 600});
  bindKeys(window, {'window.close': ['Escape']});
  return window;
}
