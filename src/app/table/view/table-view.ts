import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../../i18n.js';
import type {Draft} from '../../../lists/draft/draft.js';
import type {Column, Section} from '../../../lists/layout/section.js';
import {onKeys} from '../../widgets/actions.js';
import {LazyRow} from '../../widgets/lazy-row.js';
import {childrenOf, setAccessibleName} from '../../widgets/widgets.js';
import {CellSource} from './cell-source.js';
import {describeContent, makeMenuHeader} from './header-menu.js';
import {OrderedList} from './ordered-list.js';
import type {FileColumn, TableShape} from './table-shape.js';
import {nameColumn, newColumn, otherColumn, personColumn} from './table-columns.js';

export interface ViewListener {
  /** Another cell is the current one. */
  moved(): void;
  activate(): void;
  menu(anchor: Gtk.Widget): void;
  headerMenu(anchor: Gtk.Widget, column: Column): void;
}

/** One section's rows in a column view, with a current name cell. Make another for another shape. */
export class TableView {
  readonly widget: Gtk.ScrolledWindow;
  readonly list: OrderedList;
  /** The current cell's place among the name columns. */
  place: number;
  private readonly view = new Gtk.ColumnView({reorderable: false, show_row_separators: true});
  private readonly source: CellSource;
  /** One for each column of the wide view; undefined for a new column. */
  private readonly columns: (FileColumn | undefined)[] = [];
  /** Those of the name columns that the wide view shows. */
  private readonly places: readonly number[];
  private marked: number | undefined;

  constructor(
    readonly draft: Draft,
    readonly shape: TableShape,
    private readonly listener: ViewListener,
  ) {
    const {view, isNarrow} = this;
    view.add_css_class('people');
    const rows = childrenOf(view).find((child) => child instanceof Gtk.ListView)!;
    this.list = new OrderedList(rows);
    this.places = shape.columns.map(({place}) => place).filter((place) => place >= 0);
    this.place = this.places[0] ?? 0;
    const isCurrent = (row: number, place: number): boolean =>
      place === this.place && row === this.list.selected;
    this.source = new CellSource(draft, shape, this.list, isCurrent);
    if (isNarrow) {
      view.append_column(personColumn(this.source));
      view.get_first_child()!.visible = false;
    } else this.addWideColumns();
    for (const part of [view, rows]) setAccessibleName(part, _('Names'));
    view.model = this.list.selection;
    view.connect('activate', () => listener.activate());
    this.list.selection.connect('notify::selected-item', () => this.mark());
    const step = (by: number) => (): boolean => {
      // An entry has its own use for the arrows.
      if (isNarrow || view.get_root()!.get_focus() instanceof Gtk.Text) return false;
      this.moveBy(view.get_direction() === Gtk.TextDirection.RTL ? -by : by);
      return true;
    };
    onKeys(view, {Left: step(-1), Right: step(1)}, Gtk.PropagationPhase.CAPTURE);
    const click = new Gtk.GestureClick({
      button: 0,
      propagation_phase: Gtk.PropagationPhase.CAPTURE,
    });
    click.connect('pressed', (gesture: Gtk.GestureClick, count: number, x: number, y: number) =>
      this.press(gesture, count, rows.pick(x, y, Gtk.PickFlags.DEFAULT)),
    );
    rows.add_controller(click);
    this.widget = new Gtk.ScrolledWindow({
      child: view,
      hscrollbar_policy: isNarrow ? Gtk.PolicyType.NEVER : Gtk.PolicyType.AUTOMATIC,
    });
  }

  get section(): Section {
    return this.shape.section;
  }

  get isNarrow(): boolean {
    return this.shape.isNarrow;
  }

  /** The widget of the current cell; in the narrow view, that of its row. */
  get currentCell(): LazyRow | undefined {
    const row = this.list.selected;
    const at = this.isNarrow ? 0 : this.columns.findIndex((one) => one?.place === this.place);
    return row === undefined ? undefined : this.list.widgetsOf(row)[at];
  }

  /** See `OrderedList.show`. */
  update(rows: Uint32Array, order: Uint32Array | undefined, staysPut: boolean): void {
    this.source.forget();
    this.list.show(rows, order, staysPut);
    this.mark();
  }

  /** Says whether the table shows a name cell at that place. */
  moveTo(place: number): boolean {
    const isShown = this.places.includes(place);
    if (isShown) this.place = place;
    this.mark();
    return isShown;
  }

  /** Says whether there is another name cell in that direction. */
  moveBy(by: number): boolean {
    return this.moveTo(this.places[this.places.indexOf(this.place) + by] ?? -1);
  }

  /** The new columns stand beside the names that they are made from, though they are saved last. */
  private addWideColumns(): void {
    const {view, source, columns, shape} = this;
    for (const shown of shape.columns) {
      const {column, place} = shown;
      view.append_column(place < 0 ? otherColumn(source, column) : nameColumn(source, shown));
      columns.push(shown);
      if (place !== this.places.at(-1)) continue;
      shape.newColumns.forEach(({header}, at) => {
        view.append_column(newColumn(source, header, at));
        columns.push(undefined);
      });
    }
    childrenOf(view.get_first_child()!).forEach((header, at) => {
      const shown = columns[at];
      header.tooltip_text = shown
        ? describeContent(shape.section, shown.column)
        : _('Added when the list is saved');
      header.add_css_class(!shown ? 'new' : shown.place < 0 ? 'other' : 'names');
      if (shown) makeMenuHeader(header, (anchor) => this.listener.headerMenu(anchor, shown.column));
    });
  }

  private mark(): void {
    const rows = new Set([this.marked, (this.marked = this.list.selected)]);
    for (const row of rows)
      if (row !== undefined) for (const cell of this.list.widgetsOf(row)) cell.refresh();
    this.listener.moved();
  }

  private press(gesture: Gtk.GestureClick, count: number, picked: Gtk.Widget | null): void {
    if (!picked || picked.get_ancestor(Gtk.Entry.$gtype)) return;
    const found = picked.get_ancestor(LazyRow.$gtype) ?? picked.get_first_child();
    const cell = found instanceof LazyRow ? found : undefined;
    const at = cell ? this.list.widgetsOf(this.list.rowOf(cell)).indexOf(cell) : -1;
    const isName = this.isNarrow || this.moveTo(this.columns[at]?.place ?? -1);
    if (cell && gesture.get_current_button() === Gdk.BUTTON_SECONDARY) {
      this.list.goTo(this.list.rowOf(cell), true);
      gesture.set_state(Gtk.EventSequenceState.CLAIMED);
      this.listener.menu(cell);
    } else if (count > 1) {
      // The view would take a double click anywhere in the row for one on the current cell. In GTK 4.18
      // it would also take the focus from the editor once the button is released.
      gesture.set_state(Gtk.EventSequenceState.CLAIMED);
      if (cell && isName && this.list.rowOf(cell) === this.list.selected) this.listener.activate();
    }
  }
}
