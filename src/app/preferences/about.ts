import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {APP_ID, VERSION} from '../../installation.js';

export function showAbout(parent: Gtk.Window): void {
  const about = new Adw.AboutWindow({
    transient_for: parent,
    modal: true,
    application_name: 'Nameify',
    application_icon: APP_ID,
    version: VERSION,
    developer_name: _('The Nameify developers'),
    comments: _('Gets people’s names right as you type, and tidies whole lists.'),
    license_type: Gtk.License.MIT_X11,
    // Translators: say who made this translation, and whether it is machine-made.
    translator_credits: _('translator-credits'),
  });
  about.present();
}
