import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {Reviewer} from '../../lists/review/reviewer.js';
import type {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {finish} from '../../lists/steps.js';
import {excerpt} from '../../messages/printable.js';
import {describeColumn} from '../../messages/reviews.js';
import {escaped, inLine} from '../widgets/widgets.js';

const ROWS = 4;
/** Enough to show the habits of a column, and few enough to read at once. */
const ROWS_READ = 300;
const MAX_COLUMNS = 30;
const MAX_CHARS = 24;

/** A section's first rows as they would be saved, with the columns that stay as they are dimmed. */
export function previewOf(
  table: Table,
  section: Section,
  rulesByLocale: RulesByLocale,
): Gtk.Widget {
  const grid = new Gtk.Grid({column_spacing: 18, row_spacing: 6, css_classes: ['preview']});
  const end = Math.min(section.end, section.start + ROWS_READ);
  const reviewer = finish(Reviewer.of(table, {...section, end}, rulesByLocale));
  const rows = Array.from(
    {length: Math.min(ROWS, section.end - section.start)},
    (_none, i) => section.start + i,
  );
  const reviews = rows.map((row) => reviewer.review(row));
  for (const column of section.columns.slice(0, MAX_COLUMNS)) {
    const place = section.nameColumns.findIndex(({index}) => index === column.index);
    const texts = rows.map((row, i) => reviews[i]![place]?.after ?? table.cell(row, column.index));
    [describeColumn(column), ...texts].forEach((text, line) => {
      const label = new Gtk.Label({
        label: inLine(escaped(excerpt(text))),
        use_markup: true,
        xalign: 0,
        ellipsize: text.length > MAX_CHARS ? Pango.EllipsizeMode.END : Pango.EllipsizeMode.NONE,
        width_chars: text.length > MAX_CHARS ? MAX_CHARS : -1,
        max_width_chars: MAX_CHARS,
        css_classes: [...(line === 0 ? ['heading'] : []), ...(place < 0 ? ['dim-label'] : [])],
      });
      grid.attach(label, column.index, line, 1, 1);
    });
  }
  return grid;
}
