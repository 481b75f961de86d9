// The columns of the table's view, and what their cells show.
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../../i18n.js';
import {type PersonView, spoken} from '../../../lists/draft/person-view.js';
import type {Column} from '../../../lists/layout/section.js';
import {describeOld} from '../../../messages/people.js';
import {excerpt} from '../../../messages/printable.js';
import {describeColumn} from '../../../messages/reviews.js';
import {LazyRow, factoryOf} from '../../widgets/lazy-row.js';
import {
  childrenOf,
  escaped,
  inLine,
  setAccessibleName,
  setStyle,
  textLine,
} from '../../widgets/widgets.js';
import {markupOf, isHighlighted, oldMarkupOf} from './cell-markup.js';
import type {CellSource} from './cell-source.js';
import type {FileColumn} from './table-shape.js';

const [MIN_CHARS, MAX_CHARS, NAME_CHARS] = [3, 22, 12];

const plain = (text: string): string => inLine(escaped(excerpt(text)));

function setRowName(cell: LazyRow, view: PersonView): void {
  const facts = [...describeOld(view.name), ...view.details.map(excerpt)];
  setAccessibleName(
    cell.get_parent()!.get_parent()!,
    [excerpt(spoken(view.name)), ...facts].join(', '),
  );
}

/** A box of a line and a small one below it, which may be hidden. */
function twoLines(hasSecond: boolean): Gtk.Box {
  const texts = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    valign: Gtk.Align.CENTER,
    css_classes: ['person'],
  });
  texts.append(textLine());
  texts.append(Object.assign(textLine('details', 'small'), {visible: hasSecond}));
  return texts;
}

const linesOf = (cell: LazyRow): [Gtk.Inscription, Gtk.Inscription | undefined] => {
  const child = cell.get_first_child()!;
  return (child instanceof Gtk.Box ? childrenOf(child) : [child]) as [Gtk.Inscription, undefined];
};

function wideColumn(
  title: string,
  texts: readonly string[],
  leastChars: number,
  makeChild: () => Gtk.Widget,
  fill: (cell: LazyRow) => void,
): Gtk.ColumnViewColumn {
  const chars = Math.min(MAX_CHARS, Math.max(leastChars, ...texts.map(({length}) => length + 2)));
  const factory = factoryOf(() => {
    const cell = new LazyRow(fill);
    cell.append(makeChild());
    const [line] = linesOf(cell);
    line.min_chars = line.nat_chars = chars;
    return cell;
  });
  return new Gtk.ColumnViewColumn({title, factory, resizable: true, expand: chars > 2 * MIN_CHARS});
}

export function nameColumn(source: CellSource, {column, place}: FileColumn): Gtk.ColumnViewColumn {
  const {draft, shape} = source;
  const isFirst = shape.columns.find((shown) => shown.place >= 0)!.place === place;
  const fill = (widget: LazyRow): void => {
    const row = source.rowOf(widget);
    const view = source.viewOf(row);
    const cell = view.cells[place];
    // The draft may already have other columns than this view, which is about to be replaced.
    if (!cell) return;
    const [line, old] = linesOf(widget);
    line.set_markup(inLine(markupOf([cell])));
    old?.set_markup(inLine(oldMarkupOf([cell])));
    setStyle(line, 'warning', isHighlighted(cell));
    widget.tooltip_text = describeOld([cell]).join('');
    setStyle(widget, 'current', source.isCurrent(row, place));
    if (isFirst) setRowName(widget, view);
  };
  return wideColumn(
    describeColumn(column),
    source.sample.map((row) => draft.rows.cell(row, column.index)),
    /^(?:full|given|family)$/.test(column.part) ? NAME_CHARS : MIN_CHARS,
    () => (shape.showsOld ? twoLines(true) : textLine()),
    fill,
  );
}

/** A column that cannot be edited. */
function textColumn(
  source: CellSource,
  title: string,
  style: string,
  textOf: (row: number) => string,
): Gtk.ColumnViewColumn {
  const fill = (widget: LazyRow): void =>
    linesOf(widget)[0].set_markup(plain(textOf(source.rowOf(widget))));
  return wideColumn(title, source.sample.map(textOf), MIN_CHARS, () => textLine(style), fill);
}

export const otherColumn = (source: CellSource, column: Column): Gtk.ColumnViewColumn =>
  textColumn(source, describeColumn(column), 'details', (row) =>
    source.draft.rows.cell(row, column.index),
  );

/** `at` is its place among the draft's new columns. */
export const newColumn = (source: CellSource, header: string, at: number): Gtk.ColumnViewColumn =>
  textColumn(source, excerpt(header), 'new', (row) => source.draft.newCells(row)[at] ?? '');

/** The only column of the narrow view: the person, over the rest of the row. */
export function personColumn(source: CellSource): Gtk.ColumnViewColumn {
  const {columns, newColumns, showsOld} = source.shape;
  const fill = (widget: LazyRow): void => {
    const row = source.rowOf(widget);
    const view = source.viewOf(row);
    const [title, subtitle] = linesOf(widget);
    const old = showsOld ? oldMarkupOf(view.name) : '';
    const details = [...source.draft.newCells(row).filter(Boolean), ...view.details].map(plain);
    title.set_markup(inLine(markupOf(view.name)));
    setStyle(title, 'warning', view.name.some(isHighlighted));
    subtitle!.set_markup([...(old ? [inLine(old)] : []), ...details].join(' · '));
    setRowName(widget, view);
  };
  const factory = factoryOf(() => {
    const widget = new LazyRow(fill);
    widget.append(twoLines(showsOld || columns.length + newColumns.length > 1));
    return widget;
  });
  return new Gtk.ColumnViewColumn({title: _('Name'), expand: true, factory});
}
