import Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../../i18n.js';
import type {Column} from '../../lists/layout/section.js';
import {excerpt} from '../../messages/printable.js';
import {describeColumn} from '../../messages/reviews.js';
import {ask} from '../widgets/dialogs.js';
import {boxedList, choiceRow} from '../widgets/widgets.js';

/** More rows than this would take seconds to build. */
const MAX_OFFERED = 300;

/** Resolves to the columns that the user says hold names, or to undefined for Cancel. */
export async function chooseColumns(
  parent: Gtk.Window,
  all: readonly Column[],
  chosen: readonly Column[],
): Promise<Column[] | undefined> {
  const offered = all.filter((column) => column.index < MAX_OFFERED || chosen.includes(column));
  const rows = boxedList(_('Name Columns'));
  const checks = offered.map((column) => {
    const check = new Gtk.CheckButton({active: chosen.includes(column), valign: Gtk.Align.CENTER});
    rows.append(choiceRow(check, describeColumn(column), excerpt(column.sample)));
    return check;
  });
  const child = new Gtk.ScrolledWindow({
    child: new Gtk.Viewport({child: rows, scroll_to_focus: true}),
    hscrollbar_policy: Gtk.PolicyType.NEVER,
    propagate_natural_height: true,
    max_content_height: 320,
    css_classes: ['columns'],
  });
  const body =
    offered.length < all.length
      ? // Translators: {count} is a number.
        fill(_('Only the first {count} columns are listed. The command line can choose any.'), {
          count: MAX_OFFERED,
        })
      : _('Only these columns are changed.');
  const answer = await ask(parent, {
    heading: _('Name Columns'),
    body,
    child,
    responses: {apply: _('_Apply')},
    suggested: 'apply',
  });
  return answer && offered.filter((_column, i) => checks[i]!.active);
}
