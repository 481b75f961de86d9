// The rows of the dialog that shows how a file was read.
import type Adw from 'gi://Adw?version=1';
import {_, fill} from '../../i18n.js';
import {CODE_PAGES} from '../../lists/encoding/code-pages.js';
import type {Answers, Table} from '../../lists/formats/table.js';
import {type SampleRow, sampleRows} from '../../lists/layout/sections/sample.js';
import type {Column, ColumnPart, Section} from '../../lists/layout/section.js';
import {languageChoices} from '../../messages/languages.js';
import {describeSection, partNames} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {describeSeparator} from '../../messages/problems.js';
import {describeColumn} from '../../messages/reviews.js';
import {type Choice, comboRow} from './combo-row.js';
import type {Source} from './source.js';

/** More rows than this would take seconds to build. */
export const MAX_COLUMNS_OFFERED = 120;
const MAX_HEADER_ROWS = 25;
const SEPARATORS = [',', ';', '\t', '|'];
const UNICODE = ['UTF-8', 'UTF-16LE', 'UTF-16BE'];

/** The choices, with the present value added if it is not among them. */
const including = (values: readonly string[], present: string): string[] => [
  ...new Set([...values, present]),
];

/** The first rows of a section's sheet, or of the file. */
function topRows(table: Table, first: Section): SampleRow[] {
  const {sections} = table;
  const last = sections.filter(({sheet}) => sheet === first.sheet).at(-1)!;
  const top = sections[sections.indexOf(first) - 1]?.end ?? 0;
  const sheetAt = (row: number): string | undefined =>
    table.address?.(row, 0).replace(/![^!]*$/, '');
  const rows = sampleRows(table, top, Math.max(last.end, first.start));
  // The sheet before may end in notes.
  return rows
    .filter(({row}) => sheetAt(row) === sheetAt(rows.at(-1)!.row))
    .slice(0, MAX_HEADER_ROWS);
}

/** The header of the sheet that holds the section at `shown`. */
export function headerRow(
  {table, answers}: Source,
  shown: number,
  answer: (answers: Answers) => void,
): Adw.ComboRow {
  const first = table.sections.find(({sheet}) => sheet === table.sections[shown]!.sheet)!;
  const rows = topRows(table, first);
  const present = first.headerRow === undefined ? 0 : table.line(first.headerRow);
  const lines = [...new Set([...rows.map(({line}) => line), present])].filter(Boolean);
  const choices: Choice<number>[] = [
    // A first row that may be a header counts as neither a header nor a person until the user chooses.
    ...(first.mayStartWithHeader ? [[-1, _('Not Sure')] as const] : []),
    [0, _('None')],
    // Translators: {line} is a line number.
    ...lines.map((line) => [line, fill(_('Line {line}'), {line})] as const),
  ];
  const cells = rows.find(({line}) => line === present)?.cells ?? [];
  return comboRow(
    _('Header'),
    excerpt(cells.filter(Boolean).join(', ')),
    choices,
    first.mayStartWithHeader ? -1 : present,
    (line) => answer({...answers, headerLine: line < 0 ? undefined : line}),
  );
}

/** Sheet, encoding and separator, as far as the file has them. */
export function fileRows(source: Source, answer: (answers: Answers) => void): Adw.ComboRow[] {
  const {table, answers, content} = source;
  const {sheets, encoding, separator} = table.reading;
  const rows: Adw.ComboRow[] = [];
  if (sheets) {
    const choices = [
      [undefined, _('All Visible Sheets')] as const,
      ...sheets.map((name) => [name, excerpt(name)] as const),
    ];
    rows.push(
      comboRow<string | undefined>(_('Sheet'), '', choices, answers.sheet, (sheet) =>
        answer({sheet}),
      ),
    );
  }
  if (encoding && typeof content !== 'string') {
    const {name} = encoding.codec;
    const names = including([...UNICODE, ...CODE_PAGES.map((page) => page.name)], name);
    const note = encoding.guessed ? _('A guess. Check the accents in the preview.') : '';
    const row = comboRow(
      _('Encoding'),
      note,
      names.map((one) => [one, one]),
      name,
      (other) => answer({...answers, encoding: other}),
    );
    // A byte-order mark leaves no choice.
    row.sensitive = encoding.markBytes === 0;
    rows.push(row);
  }
  if (separator !== undefined) {
    const choices = including([...SEPARATORS, ''], separator).map(
      (one) => [one, one === '' ? _('None') : describeSeparator(one)] as const,
    );
    rows.push(
      comboRow(_('Separator'), '', choices, separator, (other) =>
        answer({...answers, separator: other}),
      ),
    );
  }
  return rows;
}

export const languageRow = (
  chosen: string,
  namesLocale: string | undefined,
  choose: (tag: string) => void,
): Adw.ComboRow =>
  comboRow(_('Language of the Names'), '', languageChoices(chosen, namesLocale), chosen, choose);

export function sectionRow(
  table: Table,
  shown: number,
  show: (section: number) => void,
): Adw.ComboRow {
  const choices = table.sections.map((section, i) => [i, describeSection(table, section)] as const);
  return comboRow(_('Table'), _('The one that is shown here'), choices, shown, show);
}

/** A row for each column's part, and one for the country column. `current` gives the section as it is by then. */
export function columnRows(
  current: () => Section,
  change: (section: Section) => void,
): Adw.ComboRow[] {
  const {columns, nameColumns, originColumn} = current();
  const partOf = ({index}: Column): ColumnPart | undefined =>
    nameColumns.find((column) => column.index === index)?.part;
  const offered = columns.filter((column) => column.index < MAX_COLUMNS_OFFERED || partOf(column));
  const parts = [[undefined, _('Not a Name')], ...Object.entries(partNames())] as Choice<
    ColumnPart | undefined
  >[];
  const setPart = (column: Column, part: ColumnPart | undefined): void => {
    const others = current().nameColumns.filter(({index}) => index !== column.index);
    const chosen = part ? [...others, {...column, part}].sort((a, b) => a.index - b.index) : others;
    const offeredColumns = current().offeredColumns?.filter(({index}) => index !== column.index);
    change({...current(), nameColumns: chosen, offeredColumns});
  };
  const origins = [
    [undefined, _('None')] as const,
    ...offered.map((column) => [column, describeColumn(column)] as const),
  ];
  return [
    ...offered.map((column) =>
      comboRow(describeColumn(column), excerpt(column.sample), parts, partOf(column), (part) =>
        setPart(column, part),
      ),
    ),
    comboRow<Column | undefined>(
      _('Country Column'),
      _('Gives each row the rules of its country or language'),
      origins,
      originColumn,
      (column) => change({...current(), originColumn: column}),
    ),
  ];
}
