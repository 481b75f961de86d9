import {rewriteCell} from '../formats/delimited/cell-syntax.js';
import type {Codec} from '../encoding/codec.js';
import type {Draft} from './draft.js';
import {type Steps, within} from '../steps.js';
import {type Edits, writeList} from '../formats/delimited/write-list.js';

const STEP_ROWS = 100;
const CLIPBOARD = {separator: '\t', spaced: false, quotesCommas: false};

function* eachRow(draft: Draft, first: number, visit: (row: number) => void): Steps<void> {
  for (let row = first; row < draft.rowCount; row++) {
    if (!draft.isRemoved(row)) visit(row);
    if (row % STEP_ROWS === STEP_ROWS - 1) yield row / draft.rowCount;
  }
}

/** The bytes to save: see `writeList`. */
export function* writeDraft(draft: Draft, recodeAs?: Codec): Steps<Uint8Array[]> {
  const {list, columns} = draft;
  const appended: Map<number, string>[] = [];
  const append = (row: number): void => {
    const cells = new Map(draft.added[row - list.rowCount]);
    for (const column of columns) cells.set(column.index, draft.cell({row, column}).after);
    appended.push(cells);
  };
  yield* within(0, 0, eachRow(draft, list.rowCount, append));
  const edits: Edits = {
    columns: columns.map(({index}) => index),
    replacement(row, index) {
      const {before, after} = draft.cell({row, column: list.columns[index]!});
      return after === before ? undefined : after;
    },
    isRemoved: (row) => draft.isRemoved(row),
    appended,
  };
  return yield* writeList(list, edits, recodeAs);
}

/** The names as a spreadsheet takes them from the clipboard: a line a row, a tab between columns. */
export function* namesText(draft: Draft): Steps<string> {
  let text = '';
  yield* eachRow(draft, 0, (row) => {
    const cells = draft.columns.map((column, i) =>
      rewriteCell('', draft.cell({row, column}).after, i, CLIPBOARD),
    );
    text += `${cells.join('\t')}\n`;
  });
  return text;
}
