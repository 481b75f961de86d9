import {foldCase} from '../../names/text/fold-case.js';
import {spreadsheetLine} from '../formats/spreadsheet-line.js';
import type {Edits, SectionEdits, Table} from '../formats/table.js';
import type {Section} from '../layout/section.js';
import {WORD} from '../questions/spelling.js';
import {partColumns, partFor} from '../split/contact-cells.js';
import type {Steps} from '../steps.js';
import type {CellReview} from '../review/cell-review.js';
import {type Draft, STEP_ROWS} from './draft.js';

export interface WriteChoices extends Pick<Edits, 'asUtf8' | 'onNote'> {
  /** What writes the file, if it is to have another format than the table's own. */
  readonly output?: Pick<Table, 'write'>;
}

/**
 * What a cell is saved as. While a question about it is open, that is what it was: our guess would
 * look deliberate when the file is next read, and never be asked about again. If another question
 * about the cell is answered, only the words of the open one stay as they were.
 */
function textToSave({before, after, doubts}: CellReview, hasAnswers: boolean): string {
  if (doubts.length === 0) return after;
  if (!hasAnswers) return before;
  const typed = new Map(before.match(WORD)?.map((word) => [foldCase(word), word]));
  return after.replace(WORD, (word: string, at: number) =>
    doubts.some(({start, end}) => at >= start && at < end)
      ? (typed.get(foldCase(word)) ?? word)
      : word,
  );
}

/** By column index, the texts of a row's name cells that differ from the file's. */
function newTexts(draft: Draft, row: number): Map<number, string> {
  const texts = new Map<number, string>();
  const {nameColumns} = draft.sectionOf(row);
  draft.cells(row).forEach((cell, place) => {
    const {index} = nameColumns[place]!;
    const text = textToSave(cell, draft.states.get(row)?.cells.has(index) ?? false);
    if (text !== cell.before) texts.set(index, text);
  });
  return texts;
}

/** In a format with fixed columns, a row's new cells go into the empty parts of its name. */
function filledParts(draft: Draft, row: number): [number, string | undefined][] {
  if (!draft.table.reading.hasFixedColumns || draft.newCells(row).length === 0) return [];
  const name = draft.nameOf(row);
  return partColumns(draft.sectionOf(row)).map((column) => [column.index, partFor(column, name)]);
}

function sectionEdits({table, newColumns}: Draft, section: Section): SectionEdits {
  const columns = section.nameColumns.map(({index}) => index);
  if (columns.length === 0) return {columns};
  if (!table.reading.hasFixedColumns)
    return {columns, newColumns: newColumns.map(({header}) => header)};
  const all = new Set([...columns, ...partColumns(section).map(({index}) => index)]);
  return {columns: [...all].sort((a, b) => a - b)};
}

/** The bytes to save: see `Table.write`. */
export function* writeDraft(
  draft: Draft,
  {asUtf8, output, onNote}: WriteChoices = {},
): Steps<Uint8Array[]> {
  const {table} = draft;
  const sections = draft.sections.map((section) => ({
    ...sectionEdits(draft, section),
    appended: [] as Map<number, string>[],
  }));
  for (const [i, {section, cells}] of draft.added.entries()) {
    const row = table.rowCount + i;
    if (draft.isRemoved(row)) continue;
    const first = draft.sections[section]!.columns.length;
    const added = draft.newCells(row).map((text, at) => [first + at, text] as const);
    sections[section]!.appended.push(new Map([...cells, ...newTexts(draft, row), ...added]));
    if (i % STEP_ROWS === STEP_ROWS - 1) yield 0;
  }
  let [currentRow, texts] = [-1, new Map<number, string | undefined>()];
  const edits: Edits = {
    sections,
    replacement(row, column) {
      if (row !== currentRow)
        [currentRow, texts] = [row, new Map([...filledParts(draft, row), ...newTexts(draft, row)])];
      return texts.get(column);
    },
    newCells: (row) => draft.newCells(row),
    isRemoved: table.canResize ? (row) => draft.isRemoved(row) : undefined,
    asUtf8,
    onNote,
  };
  return yield* (output ?? table).write(edits);
}

/** The names as a spreadsheet takes them from the clipboard. */
export function* namesText(draft: Draft): Steps<string> {
  let text = '';
  const withNames = draft.sections.filter(({nameColumns}) => nameColumns.length > 0);
  // Blank rows are included, so that the lines match those of the table.
  for (const {start, end} of [...withNames, {start: draft.table.rowCount, end: draft.rowCount}])
    for (let row = start; row < end; row++) {
      if (!draft.isRemoved(row)) text += spreadsheetLine(draft.cells(row).map(({after}) => after));
      if (row % STEP_ROWS === STEP_ROWS - 1) yield row / draft.rowCount;
    }
  return text;
}
