import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {APP_ID, VERSION} from '../../installation.js';
import type {Dialogs} from '../widgets/dialogs.js';

export function showAbout(dialogs: Dialogs): void {
  const about = new Adw.AboutWindow({
    application_name: 'Nameify',
    application_icon: APP_ID,
    version: VERSION,
    developer_name: _('The Nameify developers'),
    comments: _('Gets people’s names right as you type, and tidies whole lists.'),
    license_type: Gtk.License.MIT_X11,
    // Translators: say who made this translation, and whether it is machine-made.
    translator_credits: _('translator-credits'),
  });
  dialogs.present(about);
}
