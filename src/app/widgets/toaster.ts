import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import {escaped, setAccessibleName} from './widgets.js';

/** How long a toast can take to slide in. libadwaita 1.2 crashes if it has faded out before then. */
const ARRIVAL_MS = 500;

/** Shows toasts, each in place of the last. Meanwhile the overlay has the style class `has-toast`. */
export class Toaster {
  private toast: Adw.Toast | undefined;
  private undo: (() => void) | undefined;
  /** The timer that runs while the toast arrives. */
  private arrival = 0;
  private isWanted = false;
  private isClosed = false;

  constructor(private readonly overlay: Adw.ToastOverlay) {}

  /** `text` is plain text. */
  show(text: string, undo?: () => void): void {
    if (this.isClosed) return;
    if (!this.arrival) this.toast?.dismiss();
    const toast = this.toast ?? new Adw.Toast();
    toast.title = escaped(text);
    toast.set_button_label(undo ? _('_Undo') : null);
    [this.undo, this.isWanted] = [undo, true];
    if (toast !== this.toast) this.add(toast);
  }

  dismiss(): void {
    [this.undo, this.isWanted] = [undefined, false];
    if (!this.arrival) this.toast?.dismiss();
  }

  /** Do this before the window goes: a toast that is being collected cannot call back. */
  dismantle(): void {
    // Work that ends after the window has gone may still ask for a toast.
    this.isClosed = true;
    this.stopWaiting();
    this.dismiss();
  }

  private add(toast: Adw.Toast): void {
    this.toast = toast;
    toast.connect('dismissed', () => {
      if (this.toast !== toast) return;
      this.toast = undefined;
      this.overlay.remove_css_class('has-toast');
    });
    this.overlay.add_css_class('has-toast');
    toast.connect('button-clicked', () => this.undo?.());
    this.overlay.add_toast(toast);
    // libadwaita 1.2 leaves the toast's close button without a name.
    const close = this.overlay.get_last_child()?.get_last_child();
    if (close instanceof Gtk.Button) setAccessibleName(close, _('Dismiss'));
    this.stopWaiting();
    this.arrival = GLib.timeout_add(GLib.PRIORITY_DEFAULT, ARRIVAL_MS, () => {
      this.arrival = 0;
      if (!this.isWanted) this.dismiss();
      return GLib.SOURCE_REMOVE;
    });
  }

  private stopWaiting(): void {
    if (this.arrival) GLib.source_remove(this.arrival);
    this.arrival = 0;
  }
}
