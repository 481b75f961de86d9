import type Gtk from 'gi://Gtk?version=4.0';
import type {LazyRow} from '../../widgets/lazy-row.js';
import {RowList} from '../../widgets/row-list.js';

/**
 * Shows a draft's rows in any order. A `RowList` needs ascending numbers, so it is given each row's
 * rank in that order. A row that the order does not have yet is its own rank, and comes last.
 */
export class OrderedList {
  private readonly list: RowList;
  private order: Uint32Array | undefined;
  private ranks = new Uint32Array();

  constructor(view: Gtk.ListView) {
    this.list = new RowList(view, true);
  }

  get selection(): RowList['selection'] {
    return this.list.selection;
  }

  get selected(): number | undefined {
    const rank = this.list.selected;
    return rank === undefined ? undefined : this.rowAt(rank);
  }

  rowOf(widget: LazyRow): number {
    return this.rowAt(widget.row);
  }

  widgetsOf(row: number): LazyRow[] {
    return this.list.widgetsOf(this.rankOf(row));
  }

  has(row: number): boolean {
    const {model} = this.list;
    return model.rowAt(model.positionNear(this.rankOf(row))) === this.rankOf(row);
  }

  /** `rows` ascend, and no `order` is the file's. Unless it `staysPut`, the first row gets the selection. */
  show(rows: Uint32Array, order: Uint32Array | undefined, staysPut: boolean): void {
    const {selected, list} = this;
    const isReordered = order !== this.order;
    if (isReordered) {
      [this.order, this.ranks] = [order, new Uint32Array(order?.length ?? 0)];
      order?.forEach((row, rank) => (this.ranks[row] = rank));
    }
    const ranks = order ? rows.map((row) => this.rankOf(row)).sort() : rows;
    if (!staysPut) return list.restart(ranks);
    list.update(ranks);
    if (isReordered && selected !== undefined) this.goTo(selected, list.focused !== undefined);
  }

  goTo(row: number, focus: boolean): void {
    this.list.goTo(this.rankOf(row), focus);
  }

  dismantle(): void {
    this.list.dismantle();
  }

  private rowAt(rank: number): number {
    return this.order?.[rank] ?? rank;
  }

  private rankOf(row: number): number {
    return this.ranks[row] ?? row;
  }
}
