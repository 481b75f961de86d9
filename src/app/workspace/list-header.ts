import Adw from 'gi://Adw?version=1';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Frame} from './shell.js';
import type {Width} from '../widgets/breakpoint-layout.js';
import {setAccessibleName} from '../widgets/widgets.js';

export interface HeaderState {
  readonly width: Width;
  /** False for typed names, which have only the table. */
  readonly hasPages: boolean;
  readonly canSave: boolean;
  readonly canAdd: boolean;
}

/** A list's controls in the header bar, around the title. Where room is short, the pages' switcher goes below. */
export class ListHeader {
  readonly adding = new Gtk.ToggleButton({
    icon_name: 'list-add-symbolic',
    tooltip_text: _('Add Name'),
  });
  private readonly save = new Gtk.Button({
    tooltip_text: _('Save'),
    use_underline: true,
    action_name: 'win.save',
  });
  private readonly switcher: Adw.ViewSwitcher;
  private readonly bottomBar: Adw.ViewSwitcherBar;

  constructor(
    private readonly frame: Frame,
    stack: Adw.ViewStack,
  ) {
    this.switcher = new Adw.ViewSwitcher({stack, policy: Adw.ViewSwitcherPolicy.WIDE});
    this.bottomBar = new Adw.ViewSwitcherBar({stack});
    for (const button of [this.adding, this.save]) setAccessibleName(button, button.tooltip_text!);
    frame.header.pack_start(this.switcher);
    frame.header.pack_end(this.save);
    frame.header.pack_end(this.adding);
    frame.addBottomBar(this.bottomBar);
  }

  display({width, hasPages, canSave, canAdd}: HeaderState): void {
    this.switcher.visible = hasPages && width === 'wide';
    this.bottomBar.reveal = hasPages && width !== 'wide';
    // Add Name and Open are in the menu too.
    this.adding.visible = canAdd && (width !== 'narrow' || this.adding.active);
    this.frame.openButton.visible = !hasPages;
    this.save.visible = canSave;
    if (width === 'narrow') this.save.icon_name = 'document-save-symbolic';
    else this.save.label = _('_Save');
  }
}
