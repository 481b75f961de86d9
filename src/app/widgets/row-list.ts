import GLib from 'gi://GLib?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {finishCollecting} from '../../collector.js';
import {LazyRow} from './lazy-row.js';
import {type RowItem, RowModel} from './row-model.js';
import {childrenOf, hasFocusWithin} from './widgets.js';

/** Keeps a list view, or the one inside a column view, showing some numbered rows. */
export class RowList {
  readonly model = new RowModel();
  readonly selection: Gtk.SingleSelection | Gtk.NoSelection;

  constructor(
    private readonly view: Gtk.ListView,
    isSelectable: boolean,
  ) {
    const model = this.model as unknown as Gio.ListModel;
    this.selection = isSelectable ? new Gtk.SingleSelection({model}) : new Gtk.NoSelection({model});
  }

  get selected(): number | undefined {
    const {selection} = this;
    return selection instanceof Gtk.SingleSelection
      ? this.model.rowAt(selection.selected)
      : undefined;
  }

  get focused(): number | undefined {
    const item = hasFocusWithin(this.view) ? this.view.get_focus_child() : null;
    return item ? this.widgetsIn(item)[0]?.row : undefined;
  }

  /** Those of one row: one for each column. */
  widgetsOf(row: number): LazyRow[] {
    const item = this.itemOf(row);
    return item ? this.widgetsIn(item) : [];
  }

  /** Shows other rows, or the same ones anew. The selection and the focus stay with their rows. */
  update(rows: Uint32Array): void {
    const {focused, selected} = this;
    this.model.update(rows, this.items());
    for (const widget of this.widgets()) widget.refresh();
    if (selected !== undefined && this.selected !== selected) this.goTo(selected, false);
    if (focused !== undefined && this.focused !== focused) this.goTo(focused, true);
    finishCollecting();
  }

  /** Shows other rows from their first, which gets the selection, and the focus if a row had it. */
  restart(rows: Uint32Array): void {
    const hadFocus = this.focused !== undefined;
    this.model.replace(rows, this.items());
    for (const widget of this.widgets()) widget.refresh();
    if (rows.length > 0) this.goTo(rows[0]!, hadFocus);
    finishCollecting();
  }

  /** Selects a row, or the nearest one shown, and scrolls to it. */
  goTo(row: number, focus: boolean): void {
    const position = this.model.positionNear(row);
    if (position < 0) return;
    this.model.reveal(position + 1);
    if (this.selection instanceof Gtk.SingleSelection) this.selection.selected = position;
    this.view.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(position));
    if (focus) this.itemOf(this.model.rowAt(position)!)?.grab_focus();
  }

  clear(): void {
    this.model.update(new Uint32Array(), new Set());
  }

  /** Do this before the window goes: a view that is being collected cannot call back. */
  dismantle(): void {
    this.clear();
    this.selection.set_model(null);
  }

  private items(): Set<RowItem> {
    return new Set(this.widgets().flatMap(({item}) => item ?? []));
  }

  private widgets(): LazyRow[] {
    return childrenOf(this.view).flatMap((item) => this.widgetsIn(item));
  }

  private itemOf(row: number): Gtk.Widget | undefined {
    return childrenOf(this.view).find((item) => this.widgetsIn(item)[0]?.row === row);
  }

  private widgetsIn(item: Gtk.Widget): LazyRow[] {
    return childrenOf(item)
      .map((child) => (child instanceof LazyRow ? child : child.get_first_child()))
      .filter((child) => child instanceof LazyRow);
  }
}
