import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import mainMenu from '../../data/ui/main-menu.ui';
import template from '../../data/ui/window-frame.ui';
import {_} from '../i18n.js';
import {APP_ID} from '../installation.js';
import {NameField} from './field/name-field.js';
import {StartPage} from './files/start-page.js';
import type {FieldPlace, Frame} from './workspace/shell.js';
import {BusyBar} from './widgets/busy-bar.js';
import {menuFrom} from './widgets/menus.js';
import {afterFirstFrame, setAccessibleName, showIconLater, templateOf} from './widgets/widgets.js';

const ICON_SIZE = 96;

/** A window's widgets before it has a list, and the places for those that come later. */
export class WindowFrame extends Adw.Bin implements Frame {
  static {
    for (const type of [NameField, BusyBar, StartPage]) GObject.type_ensure(type.$gtype);
    GObject.registerClass(
      {
        GTypeName: 'NameifyWindowFrame',
        Template: templateOf(template),
        Children: ['field', 'header', 'openButton', 'dropArea', 'toasts', 'busy', 'startPage'],
        InternalChildren: [
          'bars',
          'menu_button',
          'column',
          'welcome',
          'app_icon',
          'field_slot',
          'list_slot',
        ],
      },
      this,
    );
  }

  declare readonly field: NameField;
  declare readonly header: Adw.HeaderBar;
  declare readonly openButton: Gtk.Button;
  declare readonly dropArea: Gtk.Overlay;
  declare readonly toasts: Adw.ToastOverlay;
  declare readonly busy: BusyBar;
  declare readonly startPage: StartPage;
  declare private readonly _bars: Gtk.Box;
  declare private readonly _menu_button: Gtk.MenuButton;
  declare private readonly _column: Gtk.Box;
  declare private readonly _welcome: Gtk.Widget;
  declare private readonly _app_icon: Gtk.Picture;
  declare private readonly _field_slot: Adw.Clamp;
  declare private readonly _list_slot: Adw.Bin;

  constructor() {
    super();
    setAccessibleName(this._menu_button.get_first_child()!, _('Main Menu'));
    showIconLater(this._app_icon, APP_ID, ICON_SIZE);
    afterFirstFrame(this, () => (this._menu_button.menu_model = menuFrom(mainMenu)));
  }

  setContent(content: Gtk.Widget | null): void {
    this._list_slot.child = content ?? this.startPage;
  }

  placeField(place: FieldPlace): void {
    this._field_slot.visible = place !== 'hidden';
    this._field_slot.css_classes = [place];
    this._welcome.visible = place === 'alone';
  }

  addBanner(banner: Gtk.Widget): void {
    this._column.prepend(banner);
  }

  addBottomBar(bar: Gtk.Widget): void {
    this._bars.append(bar);
  }
}
