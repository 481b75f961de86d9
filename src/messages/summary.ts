// What saving a draft will do, for the window's summary.
import {_, fill, ngettext} from '../i18n.js';
import type {Draft} from '../lists/draft/draft.js';
import type {Column} from '../lists/layout/section.js';
import {describeList} from './people.js';
import {excerpt} from './printable.js';
import {describeColumn} from './reviews.js';

const MAX_COLUMNS_NAMED = 8;

export function describeChanges(draft: Draft): string {
  const {tally} = draft.findings;
  const total = tally.count('all');
  const [changed, unusual] = [tally.count('changed'), tally.count('unusual')];
  const removed = [...draft.states].filter(
    ([row, {isRemoved}]) => isRemoved && !draft.isAdded(row),
  ).length;
  const changes = ngettext(
    // Translators: {count} and {total} are numbers of rows.
    '{count} of {total} row will change.',
    '{count} of {total} rows will change.',
    total,
  );
  const capitals = ngettext(
    // Translators: {count} is a number of rows.
    '{count} gets unusual capitals, as in McBride or da Silva.',
    '{count} get unusual capitals, as in McBride or da Silva.',
    unusual,
  );
  // Translators: {count} is a number of rows.
  const gone = ngettext('{count} row will be removed.', '{count} rows will be removed.', removed);
  const sentence = (text: string, count: number): string[] =>
    count > 0 ? [fill(text, {count: count.toLocaleString(), total: total.toLocaleString()})] : [];
  return [
    ...sentence(changes, changed),
    ...sentence(capitals, unusual),
    ...sentence(gone, removed),
    ...(draft.newColumns.length > 0 ? [_('The parts of the names will be added.')] : []),
    _('Everything else stays as it is.'),
  ].join(' ');
}

/** Titles, each with a list of columns: those that change, those that are added, and the rest. */
export function describeColumns(draft: Draft): [string, string][] {
  const [changing, left] = [new Set<string>(), new Set<string>()];
  for (const section of draft.sections) {
    const {changed} = draft.findings.cellCounts(section.nameColumns);
    const changes = ({index}: Column): boolean =>
      section.nameColumns.some((column, place) => column.index === index && changed[place]! > 0);
    for (const column of section.columns)
      if (changes(column)) changing.add(describeColumn(column));
      else if (column.sample !== '') left.add(describeColumn(column));
  }
  // A plain list of names has no columns to speak of.
  if (left.size + changing.size + draft.newColumns.length < 2) return [];
  const isFixed = draft.table.reading.hasFixedColumns;
  const lists: [string, string[]][] = [
    [_('Columns That Change'), [...changing]],
    [
      isFixed ? _('Empty Parts That Are Filled In') : _('Columns That Are Added'),
      draft.newColumns.map(({header}) => excerpt(header)),
    ],
    [_('Columns That Are Left as They Are'), [...left].filter((name) => !changing.has(name))],
  ];
  return lists
    .filter(([, names]) => names.length > 0)
    .map(([title, names]) => [title, describeList(names, MAX_COLUMNS_NAMED)]);
}
