import Adw from 'gi://Adw?version=1';
import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_} from '../../i18n.js';
import type {Progress} from './jobs.js';
import {setAccessibleName} from './widgets.js';

const REFRESH_MS = 400;

/** Progress and Cancel. It appears only for work that takes long enough to be noticed. */
export class BusyBar extends Adw.Bin {
  static {
    GObject.registerClass({GTypeName: 'NameifyBusyBar'}, this);
  }

  private progress: Progress | null = null;
  private timer = 0;
  private parts: {bar: Gtk.ProgressBar; cancel: Gtk.Button} | undefined;

  follow(progress: Progress | null): void {
    this.progress = progress;
    if (progress) {
      this.timer ||= GLib.timeout_add(GLib.PRIORITY_DEFAULT, REFRESH_MS, () => this.refresh());
      return;
    }
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
    this.visible = false;
  }

  /** As the button does. False if there is none to press. */
  cancel(): boolean {
    const cancellable = this.visible ? this.progress?.cancellable : undefined;
    cancellable?.cancel();
    return cancellable !== undefined;
  }

  private refresh(): boolean {
    const {title, fraction, cancellable} = this.progress!;
    const {bar, cancel} = (this.parts ??= this.build());
    bar.text = title;
    bar.fraction = fraction;
    setAccessibleName(bar, title);
    cancel.visible = cancellable !== undefined;
    this.visible = true;
    return GLib.SOURCE_CONTINUE;
  }

  private build(): {bar: Gtk.ProgressBar; cancel: Gtk.Button} {
    const bar = new Gtk.ProgressBar({
      show_text: true,
      hexpand: true,
      valign: Gtk.Align.CENTER,
      ellipsize: Pango.EllipsizeMode.MIDDLE,
    });
    const cancel = Gtk.Button.new_with_mnemonic(_('_Cancel'));
    // The focus would go to the window's first button when this one goes.
    cancel.focus_on_click = false;
    cancel.connect('clicked', () => this.cancel());
    const box = new Gtk.Box({spacing: 12, css_classes: ['busy']});
    box.append(bar);
    box.append(cancel);
    this.child = new Adw.Clamp({child: box, maximum_size: 720, tightening_threshold: 720});
    return {bar, cancel};
  }
}
