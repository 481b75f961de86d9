import GLib from 'gi://GLib?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../i18n.js';
import type {Draft, Place} from '../lists/draft.js';
import {describeColumn} from '../messages/reviews.js';
import {finishCollecting} from '../storage/collector.js';
import {type CellItem, CellModel} from './cell-model.js';
import {NameRow, type RowListener} from './name-row.js';
import {hasFocusWithin} from './widgets.js';

const ROWS_BETWEEN_COLLECTIONS = 200;

function describePlace({list}: Draft, {row, column}: Place): string {
  // Translators: {line} is a line number.
  const line = row < list.rowCount ? fill(_('Line {line}'), {line: list.line(row)}) : _('Added');
  return list.columns.length > 1 ? `${line} · ${describeColumn(column)}` : line;
}

/** Fills a recycling list view with a draft's cells. */
export class NameList {
  private readonly model = new CellModel();
  private readonly selection = new Gtk.NoSelection({model: this.model as unknown as Gio.ListModel});
  private readonly bound = new Set<NameRow>();
  private draft: Draft | null = null;
  private displayed = 0;

  constructor(
    private readonly view: Gtk.ListView,
    listener: RowListener,
  ) {
    const factory = new Gtk.SignalListItemFactory();
    // The view discards its rows whenever the filter changes; ours are kept for the next ones.
    const spare: NameRow[] = [];
    factory.connect('bind', (_factory, object) => {
      const item = object as Gtk.ListItem;
      const row = (item.child as NameRow | null) ?? spare.pop() ?? new NameRow(listener);
      item.child = row;
      row.cell = (item.item as CellItem).cell;
      this.bound.add(row);
      this.display(row);
    });
    factory.connect('unbind', (_factory, item) =>
      this.bound.delete((item as Gtk.ListItem).child as NameRow),
    );
    factory.connect('teardown', (_factory, object) => {
      const item = object as Gtk.ListItem;
      if (item.child) spare.push(item.child as NameRow);
      item.set_child(null);
    });
    view.factory = factory;
    view.model = this.selection;
  }

  get focused(): NameRow | undefined {
    return [...this.bound].find((row) => hasFocusWithin(row.get_parent()!));
  }

  cellAt(position: number): number | undefined {
    return this.model.cellAt(position);
  }

  clear(): void {
    this.model.update(new Uint32Array());
  }

  /** Do this before the window goes: a view that is being collected cannot call back. */
  dismantle(): void {
    this.clear();
    this.selection.set_model(null);
    this.view.set_factory(null);
  }

  update(draft: Draft, cells: Uint32Array): void {
    const focusedCell = this.focused?.cell;
    const kept = new Map([...this.bound].map((row) => [row, row.cell]));
    this.draft = draft;
    this.model.update(cells);
    for (const [row, cell] of kept) if (this.bound.has(row) && row.cell === cell) this.display(row);
    if (focusedCell !== undefined && this.focused?.cell !== focusedCell)
      this.goTo(focusedCell, true);
  }

  /** Scrolls to a cell, or to the nearest one on show. Returns false if none is. */
  goTo(cell: number, focus: boolean): boolean {
    const position = this.model.positionNear(cell);
    if (position < 0) return false;
    this.model.reveal(position + 1);
    this.view.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(position));
    const target = this.model.cellAt(position);
    if (focus)
      [...this.bound]
        .find((row) => row.cell === target)
        ?.get_parent()
        ?.grab_focus();
    return true;
  }

  private display(row: NameRow): void {
    const draft = this.draft!;
    const place = draft.placeOf(row.cell);
    row.display(draft.cell(place), describePlace(draft, place));
    if (++this.displayed % ROWS_BETWEEN_COLLECTIONS === 0) setTimeout(finishCollecting, 0);
  }
}
