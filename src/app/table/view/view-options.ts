import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import menu from '../../../../data/ui/view-menu.ui';
import type {SortBy} from '../../../lists/draft/sorting.js';
import {menuFrom} from '../../widgets/menus.js';

const FILE_ORDER = 'file';

/** An action for a menu's radio items, which have strings as their targets. */
export const radioAction = (name: string, state: string): Gio.SimpleAction =>
  Gio.SimpleAction.new_stateful(name, new GLib.VariantType('s'), GLib.Variant.new_string(state));

/** How the table shows its rows: their order, and whether with their old values. Neither changes the file. */
export class ViewOptions {
  readonly menu = menuFrom(menu);
  private readonly sort = radioAction('sort', FILE_ORDER);
  private readonly oldValues = Gio.SimpleAction.new_stateful(
    'old-values',
    null,
    GLib.Variant.new_boolean(false),
  );

  constructor(page: Gtk.Widget, onChange: () => void) {
    const group = new Gio.SimpleActionGroup();
    for (const action of [this.sort, this.oldValues]) {
      action.connect('notify::state', onChange);
      group.add_action(action);
    }
    page.insert_action_group('view', group);
  }

  get sortBy(): SortBy | undefined {
    const [state] = this.sort.get_state()!.get_string();
    return state === FILE_ORDER ? undefined : (state as SortBy);
  }

  get showsOld(): boolean {
    return this.oldValues.get_state()!.get_boolean();
  }

  /** Another list starts in its file's order. */
  reset(): void {
    this.sort.set_state(GLib.Variant.new_string(FILE_ORDER));
  }
}
