import type {NameParts} from '../../names/parts/types.js';
import type {Table} from '../formats/table.js';
import {notAPerson} from '../layout/cells/not-a-person.js';
import type {Column, Section} from '../layout/section.js';

const PARTS = ['title', 'given', 'family', 'suffix'] as const;

/** In a file whose format fixes its columns, as a vCard's does, those that can take a name's parts. */
export const partColumns = ({columns}: Section): Column[] =>
  PARTS.flatMap((part) => columns.find((column) => column.part === part) ?? []).sort(
    (a, b) => a.index - b.index,
  );

/**
 * Whether a row of such a file waits for its parts: it has none at all, is no organisation, and is
 * its contact's first row, since a contact has only one divided name.
 */
export function lacksParts(table: Table, {columns, nameColumns}: Section, row: number): boolean {
  if (row > 0 && table.line(row) === table.line(row - 1)) return false;
  return columns.every((column) => {
    const text = table.cell(row, column.index);
    if (nameColumns.includes(column) && table.faultOf(row, column.index)) return false;
    if (column.part !== 'full') return text.trim() === '';
    return !nameColumns.includes(column) || notAPerson(text, column) !== 'organisation';
  });
}

/** What one of the `partColumns` gets, or undefined if it stays empty. */
export function partFor({part}: Column, parts: NameParts): string | undefined {
  return parts[part as (typeof PARTS)[number]] || undefined;
}
