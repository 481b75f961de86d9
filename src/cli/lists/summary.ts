import {_, fill, ngettext} from '../../i18n.js';
import type {SaveNote} from '../../lists/formats/save-note.js';
import type {Table} from '../../lists/formats/table.js';
import {isBlank} from '../../lists/layout/sections/breaks.js';
import type {Column, Section} from '../../lists/layout/section.js';
import type {Reviewer} from '../../lists/review/reviewer.js';
import {describeGuessedEncoding} from '../../messages/encodings.js';
import {describeNamesLanguage} from '../../messages/names-language.js';
import {excerpt, printable} from '../../messages/printable.js';
import {describeSaveNotes} from '../../messages/save-notes.js';
import {shortList} from '../../messages/short-list.js';
import {describeOffers} from './offered-columns.js';
import type {OpenList} from './open-list.js';

const MAX_SHEETS = 5;
const MAX_COLUMNS = 40;

const labelOf = ({header, index}: Column): string => (header ? excerpt(header) : `${index + 1}`);
const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];
export const withNames = (reviewers: readonly Reviewer[]): Section[] =>
  reviewers.map(({section}) => section).filter(({nameColumns}) => nameColumns.length > 0);

const listed = (texts: readonly string[], most: number): string =>
  shortList(texts.slice(0, most), texts.length);

export function describeChoices(sections: readonly Section[]): string[] {
  const sheets = distinct(
    sections.flatMap(({sheet}) => (sheet === undefined ? [] : excerpt(sheet))),
  );
  const columns = distinct(sections.flatMap(({nameColumns}) => nameColumns.map(labelOf)));
  // Translators: {sheets} are the names of the sheets that hold names.
  const inSheets = ngettext('Sheet: {sheets}.', 'Sheets: {sheets}.', sheets.length);
  // Translators: {columns} are the headers or the numbers of the columns that hold names.
  const inColumns = ngettext('Column: {columns}.', 'Columns: {columns}.', columns.length);
  return [
    sheets.length > 0 ? fill(inSheets, {sheets: listed(sheets, MAX_SHEETS)}) : '',
    sections.some((section) => section.columns.length > 1)
      ? fill(inColumns, {columns: listed(columns, MAX_COLUMNS)})
      : '',
  ];
}

/** Which lines we took for a title, a header or a footer is a judgement that the user may want to check. */
function describeBounds(table: Table, reviewers: readonly Reviewer[]): string[] {
  const sections = withNames(reviewers);
  const [first, last] = [sections[0]!, sections.at(-1)!];
  if (table.reading.hasFixedColumns || first.sheet !== last.sheet || first.start === last.end)
    return [];
  const usualLine = first.headerRow !== undefined && first.columns.length > 1 ? 1 : 0;
  const hasTitle =
    first.sheet === undefined ? first.start > usualLine : table.line(first.start) > usualLine + 1;
  let below = last.end;
  // On the next sheet, lines start again.
  const isBelow = (row: number): boolean =>
    row < table.rowCount &&
    table.line(row) > table.line(row - 1) &&
    !table.sections.some(
      (other) => other.sheet !== first.sheet && (other.headerRow ?? other.start) === row,
    );
  while (isBelow(below) && isBlank(table, below)) below++;
  return [
    // Translators: {line} is a line number.
    hasTitle ? fill(_('The names start on line {line}.'), {line: table.line(first.start)}) : '',
    isBelow(below)
      ? // Translators: {line} is a line number.
        fill(_('The names end on line {line}.'), {line: table.line(last.end - 1)})
      : '',
    first.mayStartWithHeader
      ? _('If the first row is a header, give --header with its line; if not, --header none.')
      : '',
  ];
}

/** What was guessed in reading the file. It reads cells, so call it before `write` reuses their memory. */
export function describeReading(table: Table, reviewers: readonly Reviewer[]): string[] {
  const {encoding} = table.reading;
  return [
    ...describeBounds(table, reviewers),
    encoding?.guessed ? describeGuessedEncoding(encoding.codec.name) : '',
  ];
}

/** Where the rules came from, if not from the user or the system. */
export function describeOrigins(reviewers: readonly Reviewer[]): string {
  const locales = distinct(reviewers.flatMap(({namesLocale}) => namesLocale ?? []));
  const used = reviewers.filter(({hasUsedOrigin}) => hasUsedOrigin);
  const column = listed(
    distinct(used.map(({section}) => labelOf(section.originColumn!))),
    MAX_SHEETS,
  );
  // Translators: {column} is the header of a column of countries or languages.
  const sentence = _('Each row follows the rules of its value under “{column}”.');
  return [
    used.length > 0 && fill(sentence, {column}),
    locales.length > 0 && describeNamesLanguage(locales),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The last lines of a command: any columns that we are unsure of, any notes, and the summary. */
export function closingLines(
  file: string,
  {table, sections}: OpenList,
  summary: readonly string[],
  notes: readonly SaveNote[] = [],
): string {
  return [
    ...describeOffers(table, sections),
    ...describeSaveNotes(notes),
    summary.filter(Boolean).join(' '),
  ]
    .map((line) => `${printable(file)}: ${line}`)
    .join('\n');
}
