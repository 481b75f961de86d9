import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import {_, fill} from '../../../i18n.js';
import type {Draft} from '../../../lists/draft/draft.js';
import {spoken, viewOf} from '../../../lists/draft/person-view.js';
import {markDifferences, sideBySide} from '../../../lists/draft/side-by-side.js';
import {type DuplicateQuestion, KEEP_ALL} from '../../../lists/questions/duplicate.js';
import {reasonsFor} from '../../../messages/duplicates.js';
import {describePlace} from '../../../messages/people.js';
import {excerpt} from '../../../messages/printable.js';
import {describeColumn} from '../../../messages/reviews.js';
import {escaped, inLine} from '../../widgets/widgets.js';
import type {KindView} from './kind-view.js';

/** Where a row is, for its heading and its button. */
function placeOf({group}: DuplicateQuestion, place: number, draft: Draft): string {
  const {row} = group[place]!;
  // Translators: {number} counts the rows that the user has added, from 1.
  const added = fill(_('New Row {number}'), {number: row - draft.table.rowCount + 1});
  return draft.isAdded(row) ? added : describePlace(draft, row);
}

const cellLabel = (markup: string, ...classes: string[]): Gtk.Label =>
  new Gtk.Label({
    // A hyphen at the end of a line would look like part of an address.
    label: `<span insert_hyphens="false">${inLine(markup)}</span>`,
    use_markup: true,
    wrap: true,
    wrap_mode: Pango.WrapMode.WORD_CHAR,
    xalign: 0,
    yalign: 0,
    css_classes: classes,
  });

function markupOf(text: string, all: readonly string[]): string {
  if (text === '') return '—';
  return markDifferences(excerpt(text), all.map(excerpt))
    .map((run) => (run.isMarked ? `<b><u>${escaped(run.text)}</u></b>` : escaped(run.text)))
    .join('');
}

/** A column for each row. Each header has a line of its own, so that a narrow window has room. */
function comparison(question: DuplicateQuestion, draft: Draft): Gtk.Widget {
  const rows = question.group.map(({row}) => row);
  const grid = new Gtk.Grid({column_spacing: 12, column_homogeneous: true, hexpand: true});
  grid.margin_start = grid.margin_end = grid.margin_top = grid.margin_bottom = 12;
  rows.forEach((row, place) => {
    const heading = escaped(placeOf(question, place, draft));
    const markup = draft.isRemoved(row) ? `<s>${heading}</s>` : heading;
    grid.attach(cellLabel(markup, 'heading'), place, 0, 1, 1);
  });
  sideBySide(draft, rows).forEach(({column, texts}, line) => {
    const header = cellLabel(escaped(describeColumn(column)), 'caption', 'dim-label');
    header.margin_top = 10;
    grid.attach(header, 0, 2 * line + 1, rows.length, 1);
    texts.forEach((text, place) =>
      grid.attach(cellLabel(markupOf(text, texts)), place, 2 * line + 2, 1, 1),
    );
  });
  // In GTK 4.18, a horizontal box would be as tall as the grid is at its narrowest.
  const card = new Gtk.Box({
    orientation: Gtk.Orientation.VERTICAL,
    css_classes: ['card'],
    valign: Gtk.Align.START,
  });
  card.append(grid);
  return card;
}

const keepsAll = (question: DuplicateQuestion, choice: string): boolean =>
  choice === KEEP_ALL || question.isVoid(choice);

export const duplicateView: KindView<DuplicateQuestion> = {
  title: ({group}, draft) => excerpt(spoken(viewOf(draft, group[0]!.row).name)),
  heading: () => _('The same person?'),
  label(question, choice, draft) {
    if (keepsAll(question, choice))
      return question.group.length === 2 ? _('Keep Both') : _('Keep All');
    // Translators: {row} is the place of a row, such as “Line 7”.
    return fill(_('Keep Only {row}'), {row: placeOf(question, Number(choice), draft)});
  },
  evidence({question: {group}}, {table}) {
    const reasons = new Set(group.flatMap(({match}) => reasonsFor(match)));
    const fixed = _('To remove a row of a workbook, use your spreadsheet program.');
    return [[...reasons].join(' · '), ...(table.canResize ? [] : [fixed])];
  },
  body: ({question}, draft) => comparison(question, draft),
  keep({asked, choice, rows}, _draft, store) {
    const people = asked.question.group.filter(({row}) => rows.includes(row));
    const pairs = people.flatMap((one, i) =>
      people.slice(i + 1).map((other) => [one.identity, other.identity] as const),
    );
    // The answer may take the place of an earlier one that kept them all.
    return keepsAll(asked.question, choice)
      ? store.keepDifferent(pairs)
      : store.forgetDifferent(pairs);
  },
};
