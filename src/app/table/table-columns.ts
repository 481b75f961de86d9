// The columns of the table's view, and what their cells show.
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {Column, Section} from '../../lists/layout/section.js';
import {type PersonView, spoken} from '../../lists/draft/person-view.js';
import {describeOld} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {describeColumn} from '../../messages/reviews.js';
import {LazyRow, factoryOf} from '../widgets/lazy-row.js';
import {
  childrenOf,
  escaped,
  inLine,
  setAccessibleName,
  setStyle,
  textLine,
} from '../widgets/widgets.js';
import {markupOf, needsEye} from './cell-markup.js';

export interface CellSource {
  viewOf(row: number): PersonView;
  textOf(row: number, column: Column): string;
  /** The first rows, which give the columns their widths. */
  readonly sample: readonly number[];
  /** Whether the keys apply to this name cell. */
  isCurrent(row: number, place: number): boolean;
}

/** A view makes 200 cells for each column, so a wide table shows only its first ones beside the names. */
const MAX_OTHER_COLUMNS = 10;
const [MIN_CHARS, MAX_CHARS, NAME_CHARS] = [3, 22, 12];

/** The columns on show, in the file's order. */
export function shownColumns({columns, nameColumns}: Section): Column[] {
  const others = columns.filter(
    ({index, sample}) => sample !== '' && !nameColumns.some((column) => column.index === index),
  );
  return [...nameColumns, ...others.slice(0, MAX_OTHER_COLUMNS)].sort((a, b) => a.index - b.index);
}

function nameRow(item: Gtk.Widget, view: PersonView): void {
  setAccessibleName(
    item,
    [excerpt(spoken(view.name)), ...describeOld(view.name), ...view.details.map(excerpt)].join(
      ', ',
    ),
  );
}

/** A column of the wide view. `place` is its place among the name columns, or -1. */
export function wideColumn(
  column: Column,
  place: number,
  source: CellSource,
): Gtk.ColumnViewColumn {
  const fillCell = (widget: LazyRow): void => {
    const line = widget.get_first_child() as Gtk.Inscription;
    if (place < 0)
      return line.set_markup(inLine(escaped(excerpt(source.textOf(widget.row, column)))));
    const view = source.viewOf(widget.row);
    const cell = view.cells[place]!;
    line.set_markup(inLine(markupOf([cell])));
    setStyle(line, 'warning', needsEye(cell));
    widget.tooltip_text = describeOld([cell]).join('');
    setStyle(widget, 'current', source.isCurrent(widget.row, place));
    if (place === 0) nameRow(widget.get_parent()!.get_parent()!, view);
  };
  const isMain = place >= 0 && /^(?:full|given|family)$/.test(column.part);
  const lengths = source.sample.map((row) => source.textOf(row, column).length + 2);
  const chars = Math.min(MAX_CHARS, Math.max(isMain ? NAME_CHARS : MIN_CHARS, ...lengths));
  const factory = factoryOf(() => {
    const widget = new LazyRow(fillCell);
    const line = place < 0 ? textLine('details') : textLine();
    line.min_chars = line.nat_chars = chars;
    widget.append(line);
    return widget;
  });
  return new Gtk.ColumnViewColumn({
    title: describeColumn(column),
    factory,
    resizable: true,
    expand: isMain || chars > 2 * MIN_CHARS,
  });
}

/** The only column of the narrow view: the person, over the rest of the row. */
export function personColumn(source: CellSource, hasDetails: boolean): Gtk.ColumnViewColumn {
  const fillCell = (widget: LazyRow): void => {
    const view = source.viewOf(widget.row);
    const [title, subtitle] = childrenOf(widget.get_first_child()!) as [
      Gtk.Inscription,
      Gtk.Inscription,
    ];
    title.set_markup(inLine(markupOf(view.name)));
    setStyle(title, 'warning', view.name.some(needsEye));
    subtitle.set_markup(view.details.map((text) => inLine(escaped(excerpt(text)))).join(' · '));
    nameRow(widget.get_parent()!.get_parent()!, view);
  };
  return new Gtk.ColumnViewColumn({
    title: _('Name'),
    expand: true,
    factory: factoryOf(() => {
      const widget = new LazyRow(fillCell);
      const texts = new Gtk.Box({
        orientation: Gtk.Orientation.VERTICAL,
        spacing: 2,
        valign: Gtk.Align.CENTER,
        css_classes: ['person'],
      });
      texts.append(textLine());
      texts.append(Object.assign(textLine('details', 'small'), {visible: hasDetails}));
      widget.append(texts);
      return widget;
    }),
  });
}
