import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import menu from '../../../data/ui/row-menu.ui';
import {addActions, bindKeys} from '../widgets/actions.js';
import type {NameList} from './name-list.js';
import type {NameRow, RowListener} from './name-row.js';
import {ROW_KEYS} from '../widgets/shortcuts.js';
import {menuFrom} from '../widgets/widgets.js';

/** What can be done to a cell, which is given by its number. */
export interface RowCommands {
  edit(cell: number): void;
  /** Without `spelling`, it takes the first other one. */
  choose(cell: number, spelling?: string): void;
  revert(cell: number): void;
  teach(cell: number): void;
  remove(cell: number): void;
}

/** The keys, clicks and menu of the list's rows. One set serves them all, as rows must be light. */
export class RowActions implements RowListener {
  private menuCell: number | undefined;

  constructor(
    view: Gtk.ListView,
    private readonly commands: RowCommands,
    list: () => NameList,
  ) {
    const onCell = (command: (cell: number) => void) => (): void => {
      const cell = this.menuCell ?? list().focused?.cell;
      if (cell !== undefined) command(cell);
    };
    const group = new Gio.SimpleActionGroup();
    addActions(group, {
      edit: onCell((cell) => commands.edit(cell)),
      switch: onCell((cell) => commands.choose(cell)),
      revert: onCell((cell) => commands.revert(cell)),
      teach: onCell((cell) => commands.teach(cell)),
      remove: onCell((cell) => commands.remove(cell)),
      menu: () => {
        const row = list().focused;
        if (row) this.menu(row, row.get_last_child()!);
      },
    });
    view.insert_action_group('row', group);
    bindKeys(view, ROW_KEYS);
    view.connect('activate', (_view, position: number) => commands.edit(list().cellAt(position)!));
  }

  edit(row: NameRow): void {
    row.get_parent()?.grab_focus();
    this.commands.edit(row.cell);
  }

  choose(row: NameRow, spelling: string): void {
    // The button that was clicked is about to go.
    row.get_parent()?.grab_focus();
    this.commands.choose(row.cell, spelling);
  }

  menu(row: NameRow, anchor: Gtk.Widget): void {
    const popover = Gtk.PopoverMenu.new_from_model(menuFrom(menu));
    this.menuCell = row.cell;
    popover.set_parent(anchor);
    popover.connect('closed', () => {
      row.get_parent()?.grab_focus();
      // The chosen item is activated after the menu closes.
      setTimeout(() => {
        this.menuCell = undefined;
        popover.unparent();
      }, 0);
    });
    popover.popup();
  }
}
