import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_} from '../../i18n.js';
import {iconButton} from './widgets.js';

/** A bar with a message and at most one button, as Adw.Banner is from libadwaita 1.3 on. */
export class Banner extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyBanner'}, this);
  }

  private readonly text = new Gtk.Label({
    accessible_role: Gtk.AccessibleRole.ALERT,
    hexpand: true,
    xalign: 0,
    wrap: true,
    wrap_mode: Pango.WrapMode.WORD_CHAR,
  });
  private readonly button = new Gtk.Button({use_underline: true, valign: Gtk.Align.CENTER});

  constructor() {
    super({spacing: 6, visible: false, css_classes: ['banner']});
    this.append(this.text);
    this.append(this.button);
    this.append(iconButton('window-close-symbolic', _('Dismiss'), () => (this.visible = false)));
  }

  /** `text` is plain text. */
  announce(text: string, label = '', action: string | null = null): void {
    this.text.label = text;
    this.button.label = label;
    this.button.visible = action !== null;
    this.button.action_name = action;
    this.visible = true;
  }
}
