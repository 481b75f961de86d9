import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {finishCollecting} from '../../collector.js';
import type {RowItem} from './row-model.js';

const ROWS_BETWEEN_COLLECTIONS = 400;
let bound = 0;

/** A row or a cell that is filled only when it shows, since a list view makes 200 to show a dozen. */
export class LazyRow extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyLazyRow'}, this);
  }

  item: RowItem | undefined;
  private isStale = false;

  constructor(private readonly fill: (widget: LazyRow) => void) {
    super();
    this.connect('map', (widget: LazyRow) => widget.isStale && widget.refresh());
  }

  /** The number that the model gave it. */
  get row(): number {
    return this.item?.row ?? -1;
  }

  refresh(): void {
    this.isStale = !this.get_mapped();
    if (!this.isStale) this.fill(this);
  }
}

export function factoryOf(make: () => LazyRow): Gtk.ListItemFactory {
  const factory = new Gtk.SignalListItemFactory();
  // No `unbind` or `teardown`: current GTK may emit them during a garbage collection.
  factory.connect('setup', (_factory, item) => (item as Gtk.ListItem).set_child(make()));
  factory.connect('bind', (_factory, object) => {
    const item = object as Gtk.ListItem;
    const widget = item.get_child() as LazyRow;
    widget.item = item.get_item() as RowItem;
    widget.refresh();
    if (++bound % ROWS_BETWEEN_COLLECTIONS === 0) setTimeout(finishCollecting, 0);
  });
  return factory;
}
