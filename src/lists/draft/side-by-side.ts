import {shownCell} from '../duplicates/details.js';
import type {Column} from '../layout/section.js';
import type {Draft} from './draft.js';
import type {Run} from './mark-changes.js';

/** What some rows have under one header. */
export interface ComparedField {
  readonly column: Column;
  /** One for each row. */
  readonly texts: readonly string[];
}

const MOST_COLUMNS = 100;
const WORD_OR_GAP = /[^\s,]+|[\s,]+/g;

/** The columns in which any of the rows has something, names first. The rows may be from several sheets. */
export function sideBySide(draft: Draft, rows: readonly number[]): ComparedField[] {
  const fields = new Map<string, {column: Column; texts: string[]}>();
  const source = {table: draft.table, cell: (row: number, at: number) => draft.rows.cell(row, at)};
  rows.forEach((row, place) => {
    const {columns, nameColumns} = draft.sectionOf(row);
    const names = draft.cells(row);
    const used = new Set<string>();
    const others = columns.filter(({index}) => nameColumns.every((one) => one.index !== index));
    [...nameColumns, ...others.slice(0, MOST_COLUMNS)].forEach((column, at) => {
      let key = column.header ?? `${column.index}`;
      // Two columns may have one header.
      while (used.has(key)) key += '\n';
      used.add(key);
      const field = fields.get(key) ?? {column, texts: rows.map(() => '')};
      field.texts[place] = names[at]?.after.trim() ?? shownCell(source, row, column.index);
      fields.set(key, field);
    });
  });
  return [...fields.values()].filter(({texts}) => texts.some(Boolean));
}

/** One of some texts, with the words marked that not all of them have. */
export function markDifferences(text: string, all: readonly string[]): Run[] {
  const wordsOf = (one: string): string[] => one.match(WORD_OR_GAP) ?? [];
  const others = all.map((one) => new Set(wordsOf(one)));
  return wordsOf(text).map((word) => ({
    text: word,
    isMarked: /[^\s,]/.test(word) && !others.every((words) => words.has(word)),
  }));
}
