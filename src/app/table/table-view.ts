import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Section} from '../../lists/layout/section.js';
import type {Draft} from '../../lists/draft/draft.js';
import {type PersonView, viewOf} from '../../lists/draft/person-view.js';
import {onKeys} from '../widgets/actions.js';
import {LazyRow} from '../widgets/lazy-row.js';
import {RowList} from '../widgets/row-list.js';
import {childrenOf, setAccessibleName} from '../widgets/widgets.js';
import {type CellSource, personColumn, shownColumns, wideColumn} from './table-columns.js';

export interface ViewListener {
  /** Another cell is the current one. */
  moved(): void;
  activate(): void;
  menu(anchor: Gtk.Widget): void;
}

const SAMPLE_ROWS = 30;

/** One section's rows in a column view, with a current name cell. Make another for other columns. */
export class TableView {
  readonly widget: Gtk.ScrolledWindow;
  readonly list: RowList;
  /** The current cell's place among the name columns. */
  place = 0;
  private readonly view = new Gtk.ColumnView({
    reorderable: false,
    show_row_separators: true,
  });
  private last: {row: number; view: PersonView} | undefined;
  private marked: number | undefined;

  constructor(
    readonly draft: Draft,
    readonly section: Section,
    readonly isNarrow: boolean,
    private readonly listener: ViewListener,
  ) {
    const {view} = this;
    view.add_css_class('people');
    const rows = childrenOf(view).find((child) => child instanceof Gtk.ListView)!;
    this.list = new RowList(rows, true);
    const source: CellSource = {
      // The cells of a row are filled one after the other.
      viewOf: (row) =>
        (this.last = this.last?.row === row ? this.last : {row, view: viewOf(draft, row)}).view,
      textOf: (row, {index}) => draft.rows.cell(row, index),
      sample: Array.from(
        {length: Math.min(SAMPLE_ROWS, section.end - section.start)},
        (_none, i) => section.start + i,
      ),
      isCurrent: (row, place) => place === this.place && row === this.list.selected,
    };
    if (isNarrow) {
      view.append_column(personColumn(source, shownColumns(section).length > 1));
      view.get_first_child()!.visible = false;
    } else
      for (const column of shownColumns(section))
        view.append_column(wideColumn(column, section.nameColumns.indexOf(column), source));
    for (const part of [view, rows]) setAccessibleName(part, _('Names'));
    view.model = this.list.selection;
    view.connect('activate', () => listener.activate());
    this.list.selection.connect('notify::selected-item', () => this.mark());
    const step = (by: number) => (): boolean => {
      // An entry has its own use for the arrows.
      if (isNarrow || view.get_root()!.get_focus() instanceof Gtk.Text) return false;
      this.moveTo(this.place + (view.get_direction() === Gtk.TextDirection.RTL ? -by : by));
      return true;
    };
    onKeys(view, {Left: step(-1), Right: step(1)}, Gtk.PropagationPhase.CAPTURE);
    const click = new Gtk.GestureClick({
      button: 0,
      propagation_phase: Gtk.PropagationPhase.CAPTURE,
    });
    click.connect('pressed', (gesture: Gtk.GestureClick, _count: number, x: number, y: number) =>
      this.press(gesture, x, y),
    );
    view.add_controller(click);
    this.widget = new Gtk.ScrolledWindow({
      child: view,
      hscrollbar_policy: isNarrow ? Gtk.PolicyType.NEVER : Gtk.PolicyType.AUTOMATIC,
    });
  }

  /** The widget of the current cell; in the narrow view, that of its row. */
  get currentCell(): LazyRow | undefined {
    const row = this.list.selected;
    const column = this.isNarrow
      ? 0
      : shownColumns(this.section).indexOf(this.section.nameColumns[this.place]!);
    return row === undefined ? undefined : this.list.widgetsOf(row)[column];
  }

  /** Unless it `staysPut`, the first row is the current one. */
  update(rows: Uint32Array, staysPut: boolean): void {
    this.last = undefined;
    if (staysPut) this.list.update(rows);
    else this.list.restart(rows);
    this.mark();
  }

  moveTo(place: number): void {
    this.place = Math.max(0, Math.min(place, this.section.nameColumns.length - 1));
    this.mark();
  }

  private mark(): void {
    const rows = new Set([this.marked, (this.marked = this.list.selected)]);
    for (const row of rows)
      if (row !== undefined) for (const cell of this.list.widgetsOf(row)) cell.refresh();
    this.listener.moved();
  }

  private press(gesture: Gtk.GestureClick, x: number, y: number): void {
    const picked = this.view.pick(x, y, Gtk.PickFlags.DEFAULT);
    if (!picked || picked.get_ancestor(Gtk.Entry.$gtype)) return;
    const cell = picked.get_ancestor(LazyRow.$gtype) ?? picked.get_first_child();
    if (!(cell instanceof LazyRow)) return;
    const column = shownColumns(this.section)[this.list.widgetsOf(cell.row).indexOf(cell)];
    const place = this.isNarrow || !column ? -1 : this.section.nameColumns.indexOf(column);
    if (place >= 0) this.moveTo(place);
    if (gesture.get_current_button() !== Gdk.BUTTON_SECONDARY) return;
    this.list.goTo(cell.row, true);
    gesture.set_state(Gtk.EventSequenceState.CLAIMED);
    this.listener.menu(cell);
  }
}
