import {_, fill} from '../i18n.js';
import {isCalled} from '../lists/layout/header.js';
import type {Column, Section} from '../lists/layout/section.js';
import {excerpt} from '../messages/printable.js';
import {Failure} from './failure.js';

export const isColumnNumber = (choice: string): boolean => /^\d+$/.test(choice);

function failure({columns}: Section, reason: string): Failure {
  const width = String(columns.length).length;
  const lines = columns.map(({index, header, sample}) => {
    const about = [header && excerpt(header), sample && `(${excerpt(sample)})`].filter(Boolean);
    return `  ${String(index + 1).padStart(width)}  ${about.join(' ')}`.trimEnd();
  });
  return new Failure(
    [reason, _('Choose from these with --column NAME or --column NUMBER:'), ...lines].join('\n'),
  );
}

function find(list: Section, choice: string): Column {
  const numbered = isColumnNumber(choice) ? list.columns[Number(choice) - 1] : undefined;
  if (numbered) return numbered;
  const exact = list.columns.filter(({header}) => header === choice);
  const matches =
    exact.length > 0 ? exact : list.columns.filter(({header}) => isCalled(header ?? '', choice));
  if (matches.length === 1) return matches[0]!;
  const reason =
    matches.length === 0
      ? // Translators: {name} is a header or a number that the user gave.
        _('There is no column “{name}”.')
      : // Translators: {name} is a header that the user gave.
        _('More than one column is called “{name}”.');
  throw failure(list, fill(reason, {name: excerpt(choice)}));
}

/** The columns that the user chose by header or by number or, without a choice, those we found. */
export function chooseColumns(list: Section, choices: readonly string[]): readonly Column[] {
  if (choices.length > 0)
    return [...new Set(choices.map((choice) => find(list, choice)))].sort(
      (a, b) => a.index - b.index,
    );
  if (list.nameColumns.length > 0) return list.nameColumns;
  throw failure(list, _('No column could be recognised as holding names.'));
}
