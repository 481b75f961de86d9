import {tidy} from '../../names/rules.js';
import {spreadsheetLine} from '../formats/spreadsheet-line.js';
import type {Edits} from '../formats/table.js';
import type {Steps} from '../steps.js';
import type {CellReview} from '../review/cell-review.js';
import {type Draft, STEP_ROWS} from './draft.js';

export interface WriteChoices {
  readonly asUtf8?: boolean;
}

/**
 * What a cell is saved as. While a question about it is open, that is what it was: our guess would
 * pass for deliberate casing when the file is next read, and never come up again.
 */
function textToSave({before, after, doubts}: CellReview, hasAnswers: boolean): string {
  if (doubts.length === 0) return after;
  const typed = tidy(before);
  if (!hasAnswers || typed.length !== after.length) return before;
  return doubts.reduce(
    (text, {start, end}) => text.slice(0, start) + typed.slice(start, end) + text.slice(end),
    after,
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

/** The bytes to save: see `Table.write`. */
export function* writeDraft(draft: Draft, {asUtf8}: WriteChoices = {}): Steps<Uint8Array[]> {
  const {table} = draft;
  const sections = draft.sections.map(({nameColumns}) => ({
    columns: nameColumns.map(({index}) => index),
    appended: [] as Map<number, string>[],
  }));
  for (const [i, {section, cells}] of draft.added.entries()) {
    const row = table.rowCount + i;
    if (!draft.isRemoved(row))
      sections[section]!.appended.push(new Map([...cells, ...newTexts(draft, row)]));
    if (i % STEP_ROWS === STEP_ROWS - 1) yield 0;
  }
  let [rowInHand, texts] = [-1, new Map<number, string>()];
  const edits: Edits = {
    sections,
    replacement(row, column) {
      if (row !== rowInHand) [rowInHand, texts] = [row, newTexts(draft, row)];
      return texts.get(column);
    },
    isRemoved: table.canResize ? (row) => draft.isRemoved(row) : undefined,
    asUtf8,
  };
  return yield* table.write(edits);
}

/** The names as a spreadsheet takes them from the clipboard. */
export function* namesText(draft: Draft): Steps<string> {
  let text = '';
  const stretches = draft.sections.filter(({nameColumns}) => nameColumns.length > 0);
  // Blank rows too, so that the lines match those of the table.
  for (const {start, end} of [...stretches, {start: draft.table.rowCount, end: draft.rowCount}])
    for (let row = start; row < end; row++) {
      if (!draft.isRemoved(row)) text += spreadsheetLine(draft.cells(row).map(({after}) => after));
      if (row % STEP_ROWS === STEP_ROWS - 1) yield row / draft.rowCount;
    }
  return text;
}
