import {_, fill, ngettext} from '../../i18n.js';
import type {Table} from '../../lists/formats/table.js';
import type {OfferedColumn, Section} from '../../lists/layout/section.js';
import {excerpt} from '../../messages/printable.js';
import {describeColumn} from '../../messages/reviews.js';

/** More than these would bury the summary. */
const MAX_SECTIONS = 3;

const withSamples = (column: OfferedColumn): string =>
  `${describeColumn(column)} (${column.samples.map((sample) => excerpt(sample)).join('; ')})`;

function describeOffer(
  {reading}: Table,
  {sheet, nameColumns, offeredColumns = []}: Section,
): string {
  const numbers = [...nameColumns, ...offeredColumns]
    .map(({index}) => index + 1)
    .sort((a, b) => a - b);
  const sheets = reading.sheets ?? [];
  const options = [
    ...(sheets.length > 1 ? [`--sheet ${sheets.indexOf(sheet!) + 1}`] : []),
    ...numbers.map((number) => `--column ${number}`),
  ];
  const offer = ngettext(
    // Translators: {columns} are headers, each with some of its values. {options} is “--column 1 --column 3”.
    'This column may hold people, and was left as it is: {columns}. To include it, give {options}',
    'These columns may hold people, and were left as they are: {columns}. To include them, give {options}',
    offeredColumns.length,
  );
  return fill(offer, {
    columns: offeredColumns.map(withSamples).join(', '),
    options: options.join(' '),
  });
}

/** A line for each section with columns that we are unsure of. */
export function describeOffers(table: Table, sections: readonly Section[]): string[] {
  const unsure = sections.filter(({offeredColumns = []}) => offeredColumns.length > 0);
  const lines = unsure.slice(0, MAX_SECTIONS).map((section) => describeOffer(table, section));
  if (unsure.length > MAX_SECTIONS) lines.push(_('There are more such columns further on.'));
  return [...new Set(lines)];
}
