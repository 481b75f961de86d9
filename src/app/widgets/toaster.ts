import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {escaped, setAccessibleName} from './widgets.js';

/** Shows toasts, each in place of the last rather than after it. */
export class Toaster {
  private toast: Adw.Toast | undefined;

  constructor(private readonly overlay: Adw.ToastOverlay) {}

  /** `text` is plain text. */
  show(text: string, undo?: () => void): void {
    this.dismiss();
    const toast = (this.toast = new Adw.Toast({title: escaped(text)}));
    toast.connect('dismissed', () => this.toast === toast && (this.toast = undefined));
    if (undo) {
      toast.button_label = _('_Undo');
      toast.connect('button-clicked', undo);
    }
    this.overlay.add_toast(toast);
    // libadwaita 1.2 leaves the toast's close button without a name.
    const close = this.overlay.get_last_child()?.get_last_child();
    if (close instanceof Gtk.Button) setAccessibleName(close, _('Dismiss'));
  }

  /** Do this before the window goes, too: a toast that is being collected cannot call back. */
  dismiss(): void {
    this.toast?.dismiss();
  }
}
