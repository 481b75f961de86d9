import {_, fill, ngettext} from '../i18n.js';
import type {Table} from '../lists/formats/table.js';
import type {ColumnPart, Section} from '../lists/layout/section.js';
import type {CellReview} from '../lists/review/cell-review.js';
import type {Draft} from '../lists/draft/draft.js';
import type {GroupKind} from '../lists/draft/findings.js';
import {excerpt} from './printable.js';
import {describeNotAName} from './reviews.js';

export function countPeople(count: number): string {
  // Translators: {count} is a number.
  const text = ngettext('{count} person', '{count} people', count);
  return fill(text, {count: count.toLocaleString()});
}

export function countRows(count: number): string {
  // Translators: {count} is a number.
  const text = ngettext('{count} row', '{count} rows', count);
  return fill(text, {count: count.toLocaleString()});
}

/** Where a row stands in its file. */
export function describePlace(draft: Draft, row: number): string {
  if (draft.isAdded(row)) return _('Added');
  const address = draft.table.address?.(row, draft.sectionOf(row).nameColumns[0]?.index ?? 0);
  // Translators: {line} is a line number.
  return address ? excerpt(address) : fill(_('Line {line}'), {line: draft.table.line(row)});
}

/** What these cells held, if that was something else. */
export function describeOld(cells: readonly CellReview[]): string[] {
  if (cells.every(({before, after}) => before === after)) return [];
  const name = excerpt(cells.map(({before}) => before).join(' '));
  // Translators: {name} is a name as the file has it.
  return [fill(_('was “{name}”'), {name})];
}

/** What to call a section among others: its sheet, or where it starts. */
export function describeSection(table: Table, section: Section): string {
  const row = section.headerRow ?? section.start;
  // Translators: {line} is a line number.
  const line = row < table.rowCount ? fill(_('Line {line}'), {line: table.line(row)}) : '';
  if (section.sheet === undefined) return line;
  const isAlone = table.sections.every(
    (other) => other.sheet !== section.sheet || other.start === section.start,
  );
  return isAlone ? excerpt(section.sheet) : `${excerpt(section.sheet)} · ${line}`;
}

/** “a, b and c”, or with more than `most` of them, “a, b and 3 more”. */
export function describeList(items: readonly string[], most: number): string {
  if (items.length < 2) return items.join('');
  const shown = Math.min(items.length, most) - 1;
  const count = items.length - shown;
  // Translators: the end of a list, as in “da, de and 3 more”.
  const more = fill(ngettext('{count} more', '{count} more', count), {
    count: count.toLocaleString(),
  });
  const values = {first: items.slice(0, shown).join(', '), last: count > 1 ? more : items.at(-1)!};
  // Translators: a list, as in “da, de and dos”. {first} is all but its last item.
  return fill(_('{first} and {last}'), values);
}

const groupTitles = (): Record<GroupKind, string> => ({
  organisation: _('Organisations'),
  placeholder: _('Placeholders'),
  formula: _('Formulas'),
  email: _('E-mail Addresses'),
  url: _('Web Addresses'),
  number: _('Numbers and Codes'),
  'user-name': _('User Names'),
  total: _('Totals'),
  remark: _('Headings and Remarks'),
  markup: _('Markup'),
  garbled: _('Garbled Text'),
  undecodable: _('Unreadable Text'),
  'too-long': _('Long Text'),
  shifted: _('Rows With a Cell Too Many'),
  'maybe-header': _('Possible Header'),
  warning: _('Names With Odd Characters'),
});

export const nameGroup = (kind: GroupKind): string => groupTitles()[kind];

export const describeGroup = (kind: GroupKind): string =>
  kind === 'warning' ? _('Only their capitals are corrected.') : describeNotAName(kind);

export const partNames = (): Record<ColumnPart, string> => ({
  full: _('Whole Name'),
  title: _('Title'),
  given: _('Given Name'),
  middle: _('Middle Name'),
  particle: _('Particle'),
  family: _('Family Name'),
  suffix: _('Suffix'),
});
