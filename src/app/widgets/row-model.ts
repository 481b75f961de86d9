import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gio from 'gi://Gio?version=2.0';

export type RowItem = GObject.Object & {readonly row: number};

// A list view makes some 200 rows at once, which would hold up the window. So a long list is
// revealed a batch at a time until the view has all the rows that it wants.
const BATCH = 16;
const VIEW_ROWS = 210;

/** The numbers of the rows on show. An item exists only while the view has a widget for it. */
export class RowModel extends GObject.Object {
  static {
    GObject.registerClass({GTypeName: 'NameifyRowModel', Implements: [Gio.ListModel]}, this);
  }

  declare items_changed: Gio.ListModel['items_changed'];
  private rows: Uint32Array = new Uint32Array();
  private revealed = 0;
  private timer = 0;

  vfunc_get_item_type(): GObject.GType {
    return GObject.Object.$gtype;
  }

  vfunc_get_n_items(): number {
    return this.revealed;
  }

  vfunc_get_item(position: number): RowItem | null {
    if (position >= this.revealed) return null;
    return Object.assign(new GObject.Object(), {row: this.rows[position]!});
  }

  get count(): number {
    return this.rows.length;
  }

  rowAt(position: number): number | undefined {
    return this.rows[position];
  }

  /** The position of `row` or, if it is not on show, of the next one or the last. */
  positionNear(row: number): number {
    const found = this.rows.findIndex((other) => other >= row);
    return found < 0 ? this.rows.length - 1 : found;
  }

  reveal(count = this.rows.length): void {
    const from = this.revealed;
    this.revealed = Math.max(from, Math.min(count, this.rows.length));
    if (this.revealed > from) this.items_changed(from, 0, this.revealed - from);
  }

  /** Shows other rows, and tells the view of as small a change as it can. */
  update(rows: Uint32Array): void {
    const old = this.rows.subarray(0, this.revealed);
    const shorter = Math.min(old.length, rows.length);
    let head = 0;
    while (head < shorter && old[head] === rows[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old[old.length - 1 - tail] === rows[rows.length - 1 - tail])
      tail++;
    const added = rows.length - head - tail;
    this.rows = rows;
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
    if (added <= BATCH) {
      this.revealed = rows.length;
      return this.items_changed(head, old.length - head - tail, added);
    }
    this.revealed = head + BATCH;
    this.items_changed(head, old.length - head, BATCH);
    this.timer = GLib.idle_add(GLib.PRIORITY_DEFAULT_IDLE, () => {
      this.reveal(this.revealed - head < VIEW_ROWS ? this.revealed + BATCH : undefined);
      if (this.revealed < rows.length) return GLib.SOURCE_CONTINUE;
      this.timer = 0;
      return GLib.SOURCE_REMOVE;
    });
  }
}
