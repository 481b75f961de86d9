import Gio from 'gi://Gio?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import menu from '../../../data/ui/row-menu.ui';
import {addActions, onKeys} from '../widgets/actions.js';
import {NAME_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {menuFrom, showMenu} from '../widgets/menus.js';

/** A name cell, by its place among the name columns. With `isWhole`, the row's other ones are meant too. */
export interface Target {
  readonly row: number;
  readonly place: number;
  readonly isWhole: boolean;
}

export interface RowCommands {
  setTexts(row: number, texts: ReadonlyMap<number, string>): void;
  switch(target: Target): void;
  revert(target: Target): void;
  remember(target: Target): void;
  remove(target: Target): void;
}

export interface RowHost {
  /** Undefined while there is no current cell, or it is being edited. */
  target(): Target | undefined;
  edit(): void;
  /** Where a menu that a key opens should stand. */
  anchor(): Gtk.Widget | undefined;
}

/** The keys and the menu of the table's rows. All rows share them, so that a row is quick to make. */
export class RowActions {
  private readonly actions: Record<
    'edit' | 'switch' | 'revert' | 'remember' | 'remove',
    Gio.SimpleAction
  >;

  /** The menu can be shown anywhere within `page`, and the keys work within `area`. */
  constructor(page: Gtk.Widget, area: Gtk.Widget, commands: RowCommands, host: RowHost) {
    const onTarget = (command: (target: Target) => void) => (): boolean => {
      const target = host.target();
      if (target) command(target);
      return target !== undefined;
    };
    const handlers = {
      edit: onTarget(() => host.edit()),
      switch: onTarget((target) => commands.switch(target)),
      revert: onTarget((target) => commands.revert(target)),
      remember: onTarget((target) => commands.remember(target)),
      remove: onTarget((target) => {
        if (this.actions.remove.enabled) commands.remove(target);
        else area.error_bell();
      }),
    };
    const group = new Gio.SimpleActionGroup();
    this.actions = addActions(group, handlers);
    page.insert_action_group('row', group);
    const withMenu = {...handlers, menu: onTarget(() => this.showMenu(host.anchor() ?? area))};
    onKeys(
      area,
      Object.fromEntries(
        Object.entries(withMenu).map(([name, handler]) => [
          triggerOf(NAME_KEYS[name as keyof typeof withMenu]),
          handler,
        ]),
      ),
    );
  }

  allowRemoving(isAllowed: boolean): void {
    this.actions.remove.enabled = isAllowed;
  }

  showMenu(anchor: Gtk.Widget): void {
    showMenu(menuFrom(menu), anchor);
  }
}
