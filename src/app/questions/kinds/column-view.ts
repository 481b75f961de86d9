import Gtk from 'gi://Gtk?version=4.0';
import {_, fill} from '../../../i18n.js';
import type {Draft} from '../../../lists/draft/draft.js';
import {type ColumnQuestion, YES} from '../../../lists/questions/column.js';
import type {Asked} from '../../../lists/questions/question.js';
import {describeSection} from '../../../messages/people.js';
import {excerpt} from '../../../messages/printable.js';
import {describeColumn} from '../../../messages/reviews.js';
import {boxedList, escaped, inLine, textLine} from '../../widgets/widgets.js';
import type {KindView} from './kind-view.js';

const MAX_VALUES = 12;
const MAX_ROWS_READ = 500;

const firstRowOf = ({rows, answers}: Asked): number => Math.min(...rows, ...answers.keys());

/** The column's first distinct values. */
function valuesOf(asked: Asked<ColumnQuestion>, draft: Draft): Set<string> {
  const {index, samples} = asked.question.column;
  const {start, end} = draft.sectionOf(firstRowOf(asked));
  const values = new Set(samples.map((text) => text.trim()));
  for (let row = start; row < Math.min(end, start + MAX_ROWS_READ); row++) {
    const text = draft.rows.cell(row, index).trim();
    if (text !== '' && values.size < MAX_VALUES) values.add(text);
  }
  return values;
}

export const columnView: KindView<ColumnQuestion> = {
  title: ({column}) => describeColumn(column),
  heading: () => _('Are these people?'),
  label: (_question, choice) => (choice === YES ? _('Yes, Correct Them') : _('No, Leave Them')),
  evidence(asked, draft) {
    const column = describeColumn(asked.question.column);
    // Translators: {column} is a header, or “Column 1”.
    const which = fill(_('They are the first values under “{column}”.'), {column});
    if (draft.sections.length === 1) return [which];
    return [which, describeSection(draft.table, draft.sectionOf(firstRowOf(asked)))];
  },
  body(asked, draft) {
    const list = boxedList(describeColumn(asked.question.column));
    for (const value of valuesOf(asked, draft)) {
      const line = textLine('sample');
      line.set_markup(inLine(escaped(excerpt(value))));
      list.append(new Gtk.ListBoxRow({child: line, activatable: false}));
    }
    return list;
  },
};
