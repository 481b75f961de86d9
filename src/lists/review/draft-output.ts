import {rewriteCell} from '../formats/delimited/cell-syntax.js';
import type {Draft} from './draft.js';
import {type Steps, within} from '../steps.js';
import type {Edits} from '../formats/table.js';

const STEP_ROWS = 100;
const CLIPBOARD = {separator: '\t', spaced: false, quotesCommas: false};

function* eachRow(draft: Draft, first: number, visit: (row: number) => void): Steps<void> {
  for (let row = first; row < draft.rowCount; row++) {
    if (!draft.isRemoved(row)) visit(row);
    if (row % STEP_ROWS === STEP_ROWS - 1) yield row / draft.rowCount;
  }
}

/** The bytes to save: see `Table.write`. */
export function* writeDraft(draft: Draft, asUtf8 = false): Steps<Uint8Array[]> {
  const {list, columns, section, fileRows} = draft;
  const appended: Map<number, string>[] = [];
  const append = (row: number): void => {
    const cells = new Map(draft.added[row - fileRows]);
    for (const column of columns) cells.set(column.index, draft.cell({row, column}).after);
    appended.push(cells);
  };
  yield* within(0, 0, eachRow(draft, fileRows, append));
  const edits: Edits = {
    sections: [{columns: columns.map(({index}) => index), appended}],
    replacement(row, index) {
      const {before, after} = draft.cell({
        row: row - section.start,
        column: section.columns[index]!,
      });
      return after === before ? undefined : after;
    },
    isRemoved: (row) => draft.isRemoved(row - section.start),
    asUtf8,
  };
  return yield* list.write(edits);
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
