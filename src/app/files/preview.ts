import type Gtk from 'gi://Gtk?version=4.0';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {Reviewer} from '../../lists/review/reviewer.js';
import type {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {finish} from '../../lists/steps.js';
import {describeColumn} from '../../messages/reviews.js';
import {previewGrid} from '../widgets/preview-grid.js';

const ROWS = 4;
/** Enough to show the habits of a column, and few enough to read at once. */
const ROWS_READ = 300;
const MAX_COLUMNS = 30;

/** A section's first rows as they would be saved, with the columns that stay as they are dimmed. */
export function previewOf(
  table: Table,
  section: Section,
  rulesByLocale: RulesByLocale,
): Gtk.Widget {
  const end = Math.min(section.end, section.start + ROWS_READ);
  const reviewer = finish(Reviewer.of(table, {...section, end}, rulesByLocale));
  const rows = Array.from(
    {length: Math.min(ROWS, section.end - section.start)},
    (_none, i) => section.start + i,
  );
  const reviews = rows.map((row) => reviewer.review(row));
  const columns = section.columns.slice(0, MAX_COLUMNS).map((column) => {
    const place = section.nameColumns.findIndex(({index}) => index === column.index);
    const texts = rows.map((row, i) => reviews[i]![place]?.after ?? table.cell(row, column.index));
    return {texts: [describeColumn(column), ...texts], isDimmed: place < 0};
  });
  return previewGrid(columns);
}
