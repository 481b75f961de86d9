import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../i18n.js';
import {Application} from './application.js';

export function runApp(args: readonly string[]): number {
  GLib.set_prgname('nameify');
  GLib.set_application_name('Nameify');
  if (!Gtk.init_check()) {
    printerr(
      `nameify: ${_('There is no display for the window. For the commands that need none, run “nameify --help”.')}`,
    );
    return 2;
  }
  return new Application().run(['nameify', ...args]);
}
