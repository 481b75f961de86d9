// What a row says of its person besides the name.
import {findEmails} from '../../names/text/emails.js';
import {lowerCase} from '../../names/text/fold-case.js';
import type {Table} from '../formats/table.js';
import type {Column, Section} from '../layout/section.js';
import {fold} from '../layout/words/words.js';
import {readBirthDate} from './birth-date.js';

/** A table's cells, with any that the user has edited or added. */
export interface Cells {
  readonly table: Table;
  readonly cell: (row: number, column: number) => string;
}

/** Each gives '' where the row has none. */
export interface Details {
  birthDate(row: number): string;
  /** In lower case. */
  email(row: number): string;
}

/** A date under any other header may be when someone joined or paid, which rules nothing out. */
const BIRTH_HEADER =
  /birth|\bborn|\bd\W?o\W?b\b|\bb-?day|\bgeb(?:urt|oor|oren|\b|dat)|naiss|\bnee?\W+(?:e\W+)?le\b|nacim|\bnac\b|nasc|urodz|naroz|fodsel|fodelse|\bfodt|syntym|szulet|dogum|рожд|народж|生年月日|出生|생년월일/;
const SAMPLE_SIZE = 20;

/** A cell as a person would read it: a workbook's date is stored as a number. */
export const shownCell = ({table, cell}: Cells, row: number, column: number): string =>
  (table.exportCell?.(row, column).text ?? cell(row, column)).trim();

/** Whether most of a column's first filled cells pass a test. */
function holds(
  cells: Cells,
  {start, end}: Section,
  {index}: Column,
  test: (text: string) => unknown,
  mostRows = Infinity,
): boolean {
  const texts: string[] = [];
  for (let row = start; row < Math.min(end, start + mostRows); row++) {
    const text = shownCell(cells, row, index);
    if (/[\d@]/.test(text) && texts.push(text) === SAMPLE_SIZE) break;
  }
  return 2 * texts.filter(test).length > texts.length;
}

/** Finds a section's columns of birth dates and e-mail addresses, by their headers and values. */
export function detailsOf(cells: Cells, section: Section): Details {
  const {table} = cells;
  const others = section.columns.filter(({index}) =>
    section.nameColumns.every((column) => column.index !== index),
  );
  const headerOf = ({header = ''}: Column): string => fold(header).replaceAll('_', ' ');
  const birth = others.find(
    (column) => BIRTH_HEADER.test(headerOf(column)) && holds(cells, section, column, readBirthDate),
  );
  const email = others.find((column) => {
    const mostRows = headerOf(column).includes('mail') ? Infinity : SAMPLE_SIZE;
    return holds(cells, section, column, (text) => findEmails(text).length, mostRows);
  });
  return {
    birthDate: (row) => {
      if (birth) return shownCell(cells, row, birth.index);
      return row < table.rowCount ? (table.birthDate?.(row) ?? '') : '';
    },
    email: (row) => {
      const text = email ? cells.cell(row, email.index) : '';
      return text.includes('@') ? lowerCase(text.trim()) : '';
    },
  };
}
