import {_, fill} from '../../i18n.js';
import type {Table} from '../../lists/formats/table.js';
import {isCalled} from '../../lists/layout/sections/header.js';
import type {Column, Section} from '../../lists/layout/section.js';
import {excerpt} from '../../messages/printable.js';
import {describeNoColumn} from '../../messages/reviews.js';
import {Failure} from '../failure.js';
import {describeOffers} from './offered-columns.js';

export const isColumnNumber = (choice: string): boolean => /^\d+$/.test(choice);

/** More sections than this would bury the message. */
const MAX_SECTIONS_LISTED = 10;

function listing({columns}: Section): string[] {
  const width = String(columns.length).length;
  return columns.map(({index, header, sample}) => {
    const about = [header && excerpt(header), sample && `(${excerpt(sample)})`].filter(Boolean);
    return `  ${String(index + 1).padStart(width)}  ${about.join(' ')}`.trimEnd();
  });
}

function failure(sections: readonly Section[], ...reasons: string[]): Failure {
  const lists = sections
    .slice(0, MAX_SECTIONS_LISTED)
    .map((section) =>
      [
        ...(section.sheet === undefined ? [] : [`${excerpt(section.sheet)}:`]),
        ...listing(section),
      ].join('\n'),
    );
  return new Failure(
    [
      ...reasons,
      _('Choose from these with --column NAME or --column NUMBER:'),
      lists.join('\n\n'),
    ].join('\n'),
  );
}

function matching({columns}: Section, choice: string): Column[] {
  const numbered = isColumnNumber(choice) ? columns[Number(choice) - 1] : undefined;
  if (numbered) return [numbered];
  const exact = columns.filter(({header}) => header === choice);
  return exact.length > 0 ? exact : columns.filter(({header}) => isCalled(header ?? '', choice));
}

/** For each section, its column of that header or number, if it has one. */
function find(sections: readonly Section[], choice: string): (Column | undefined)[] {
  let matches = sections.map((section) => matching(section, choice));
  // A number means something else in a section or on a sheet that holds no people.
  const hasPeople = (i: number): boolean => sections[i]!.nameColumns.length > 0;
  if (isColumnNumber(choice) && matches.some((found, i) => found.length > 0 && hasPeople(i)))
    matches = matches.map((found, i) => (hasPeople(i) ? found : []));
  const most = matches.reduce((count, {length}) => Math.max(count, length), 0);
  if (most === 1) return matches.map(([column]) => column);
  const name = excerpt(choice);
  // Translators: {name} is a header or a number that the user gave.
  if (most === 0) throw failure(sections, fill(_('There is no column “{name}”.'), {name}));
  // Translators: {name} is a header that the user gave.
  throw failure(sections, fill(_('More than one column is called “{name}”.'), {name}));
}

/** The sections with the columns that the user chose or, without a choice, those that we found. */
export function chooseColumns(table: Table, choices: readonly string[]): readonly Section[] {
  const {sections} = table;
  if (choices.length === 0) {
    if (sections.some(({nameColumns}) => nameColumns.length > 0)) return sections;
    throw failure(sections, describeNoColumn(sections), ...describeOffers(table, sections));
  }
  const found = choices.map((choice) => find(sections, choice));
  return sections.map((section, i) => ({
    ...section,
    offeredColumns: [],
    nameColumns: section.columns.filter((column) => found.some((columns) => columns[i] === column)),
  }));
}
