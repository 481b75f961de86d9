import GLib from 'gi://GLib?version=2.0';
import GObject from 'gi://GObject?version=2.0';
import Gio from 'gi://Gio?version=2.0';

export type RowItem = GObject.Object & {row: number};

// A list view makes some 200 rows at once, which would hold up the window. So a long list is
// revealed a batch at a time until the view has all the rows that it wants.
const BATCH = 12;
const PAUSE_MS = 20;
const VIEW_ROWS = 210;

/** The numbers of the rows shown, ascending. An item exists only while the view has a widget for it. */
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

  /** The position of `row` or, if it is not shown, of the next one or the last. */
  positionNear(row: number): number {
    let [low, high] = [0, this.rows.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.rows[middle]! < row) low = middle + 1;
      else high = middle;
    }
    return high;
  }

  reveal(count = this.rows.length): void {
    const from = this.revealed;
    this.revealed = Math.max(from, Math.min(count, this.rows.length));
    if (this.revealed > from) this.items_changed(from, 0, this.revealed - from);
  }

  /**
   * Shows other rows. The unchanged rows at the start and at the end keep their items. `items` are
   * all that the view holds.
   */
  update(rows: Uint32Array, items: ReadonlySet<RowItem>): void {
    const old = this.rows.subarray(0, this.revealed);
    const shorter = Math.min(old.length, rows.length);
    let head = 0;
    while (head < shorter && old[head] === rows[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old[old.length - 1 - tail] === rows[rows.length - 1 - tail])
      tail++;
    this.change(rows, this.safeHead(head, tail, items), tail);
  }

  /** As `update`, but each item is given the row that now stands in its place: far quicker than new widgets. */
  replace(rows: Uint32Array, items: ReadonlySet<RowItem>): void {
    const head = this.safeHead(Math.min(this.revealed, rows.length), 0, items);
    for (const item of items) item.row = rows[this.positionNear(item.row)] ?? item.row;
    this.change(rows, head, 0);
  }

  /** If a removal starts among rows without widgets and reaches some with, GTK 4.8 drops the wrong ones. */
  private safeHead(head: number, tail: number, items: ReadonlySet<RowItem>): number {
    const held = [...items].map(({row}) => this.positionNear(row));
    const dropsWidgets = held.some(
      (position) => position >= head && position < this.revealed - tail,
    );
    return dropsWidgets && !held.includes(head - 1) ? 0 : head;
  }

  private change(rows: Uint32Array, head: number, tail: number): void {
    const [before, added] = [this.revealed, rows.length - head - tail];
    this.rows = rows;
    if (this.timer) GLib.source_remove(this.timer);
    this.timer = 0;
    if (added <= BATCH) {
      this.revealed = rows.length;
      return this.items_changed(head, before - head - tail, added);
    }
    this.revealed = head + BATCH;
    this.items_changed(head, before - head, BATCH);
    // The pause lets a frame be drawn.
    this.timer = GLib.timeout_add(GLib.PRIORITY_DEFAULT_IDLE, PAUSE_MS, () => {
      this.reveal(this.revealed - head < VIEW_ROWS ? this.revealed + BATCH : undefined);
      if (this.revealed < rows.length) return GLib.SOURCE_CONTINUE;
      this.timer = 0;
      return GLib.SOURCE_REMOVE;
    });
  }
}
