import GLib from 'gi://GLib?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../../i18n.js';
import type {Draft, Place} from '../../lists/review/draft.js';
import {describeColumn} from '../../messages/reviews.js';
import {finishCollecting} from '../../storage/collector.js';
import {type CellItem, CellModel} from '../widgets/row-model.js';
import {NameRow, type RowListener} from './name-row.js';
import {childrenOf, hasFocusWithin} from '../widgets/widgets.js';

const ROWS_BETWEEN_COLLECTIONS = 200;

function describePlace({list, section, fileRows}: Draft, {row, column}: Place): string {
  // Translators: {line} is a line number.
  const line =
    row < fileRows ? fill(_('Line {line}'), {line: list.line(section.start + row)}) : _('Added');
  return section.columns.length > 1 ? `${line} · ${describeColumn(column)}` : line;
}

/** Fills a recycling list view with a draft's cells. */
export class NameList {
  private readonly model = new CellModel();
  private readonly selection = new Gtk.NoSelection({model: this.model as unknown as Gio.ListModel});
  private draft: Draft | null = null;
  private displayed = 0;

  constructor(
    private readonly view: Gtk.ListView,
    listener: RowListener,
  ) {
    const factory = new Gtk.SignalListItemFactory();
    // No `unbind` or `teardown`: current GTK may emit them in the midst of a garbage collection.
    factory.connect('setup', (_factory, item) =>
      (item as Gtk.ListItem).set_child(new NameRow(listener)),
    );
    factory.connect('bind', (_factory, object) => {
      const item = object as Gtk.ListItem;
      const row = item.get_child() as NameRow;
      row.cell = (item.get_item() as CellItem).cell;
      this.display(row);
    });
    view.factory = factory;
    view.model = this.selection;
  }

  get focused(): NameRow | undefined {
    const row = hasFocusWithin(this.view) ? this.view.get_focus_child()?.get_first_child() : null;
    return row instanceof NameRow ? row : undefined;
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
  }

  update(draft: Draft, cells: Uint32Array): void {
    const focusedCell = this.focused?.cell;
    const earlier = new Map(this.rows().map((row) => [row, row.cell]));
    this.draft = draft;
    this.model.update(cells);
    for (const row of this.rows()) if (earlier.get(row) === row.cell) this.display(row);
    if (focusedCell !== undefined && this.focused?.cell !== focusedCell)
      this.goTo(focusedCell, true);
  }

  /** Scrolls to a cell, or to the nearest one on show. */
  goTo(cell: number, focus: boolean): void {
    const position = this.model.positionNear(cell);
    if (position < 0) return;
    this.model.reveal(position + 1);
    this.view.activate_action('list.scroll-to-item', GLib.Variant.new_uint32(position));
    const target = focus && this.rows().find((row) => row.cell === this.model.cellAt(position));
    if (target) target.get_parent()?.grab_focus();
  }

  private rows(): NameRow[] {
    return childrenOf(this.view)
      .map((item) => item.get_first_child())
      .filter((row) => row instanceof NameRow);
  }

  private display(row: NameRow): void {
    const draft = this.draft!;
    const place = draft.placeOf(row.cell);
    row.display(draft.cell(place), describePlace(draft, place));
    if (++this.displayed % ROWS_BETWEEN_COLLECTIONS === 0) setTimeout(finishCollecting, 0);
  }
}
