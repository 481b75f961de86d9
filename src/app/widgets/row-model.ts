import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gio from 'gi://Gio?version=2.0';

export type CellItem = GObject.Object & {readonly cell: number};

// A list view makes some 200 rows at once, which would hold up the window. So a long list is
// revealed a batch at a time until the view has all the rows that it wants.
const BATCH = 16;
const VIEW_ROWS = 210;

/** The numbers of the cells on show. An item exists only while the view has a row for it. */
export class CellModel extends GObject.Object {
  static {
    GObject.registerClass({GTypeName: 'NameifyCellModel', Implements: [Gio.ListModel]}, this);
  }

  declare items_changed: Gio.ListModel['items_changed'];
  private cells: Uint32Array = new Uint32Array();
  private revealed = 0;
  private timer = 0;

  vfunc_get_item_type(): GObject.GType {
    return GObject.Object.$gtype;
  }

  vfunc_get_n_items(): number {
    return this.revealed;
  }

  vfunc_get_item(position: number): CellItem | null {
    if (position >= this.revealed) return null;
    return Object.assign(new GObject.Object(), {cell: this.cells[position]!});
  }

  cellAt(position: number): number | undefined {
    return this.cells[position];
  }

  /** The position of `cell` or, if it is not on show, of the next one or the last. */
  positionNear(cell: number): number {
    const found = this.cells.findIndex((other) => other >= cell);
    return found < 0 ? this.cells.length - 1 : found;
  }

  reveal(count = this.cells.length): void {
    const from = this.revealed;
    this.revealed = Math.max(from, Math.min(count, this.cells.length));
    if (this.revealed > from) this.items_changed(from, 0, this.revealed - from);
  }

  /** Shows other cells, and tells the view of as small a change as it can. */
  update(cells: Uint32Array): void {
    const old = this.cells.subarray(0, this.revealed);
    const shorter = Math.min(old.length, cells.length);
    let head = 0;
    while (head < shorter && old[head] === cells[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old[old.length - 1 - tail] === cells[cells.length - 1 - tail])
      tail++;
    const added = cells.length - head - tail;
    this.cells = cells;
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
    if (added <= BATCH) {
      this.revealed = cells.length;
      return this.items_changed(head, old.length - head - tail, added);
    }
    this.revealed = head + BATCH;
    this.items_changed(head, old.length - head, BATCH);
    this.timer = GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
      this.reveal(this.revealed - head < VIEW_ROWS ? this.revealed + BATCH : undefined);
      if (this.revealed < cells.length) return GLib.SOURCE_CONTINUE;
      this.timer = 0;
      return GLib.SOURCE_REMOVE;
    });
  }
}
