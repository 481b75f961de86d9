import {ProblemError} from '../../../problem.js';
import {type Steps, within} from '../../../steps.js';
import type {CellObstacle} from '../../../workbook-problem.js';
import type {Edits, Table} from '../../table.js';
import {FORMULA, NONE} from '../sheets/cells.js';
import type {Page, Sheet, Workbook} from '../sheets/workbook.js';
import type {EditedCell} from './edited-cell.js';
import {placeNewColumns} from './new-columns.js';
import {noteOn} from './notes.js';

const STEP_CELLS = 400;

interface PagedTable extends Pick<Table, 'sections' | 'rowCount' | 'cell' | 'cellCount'> {
  pageOf(row: number): Page;
  address(row: number, column: number): string;
}

function obstacleAt({cells}: Sheet, row: number, column: number): CellObstacle | null {
  const cell = cells.find(row, column);
  if (cells.isLabel(row, column)) return 'table-label';
  if (cells.arrays.find(cells.line(row), column)) return 'formula';
  if (cell === NONE) return cells.isCovered(row, column) ? 'merged' : null;
  return cells.kind(cell) === FORMULA ? 'formula' : null;
}

/** Asks for every new text, and gives the cells that change, in the order of sheets and cells. */
export function* collectEdits(
  table: PagedTable,
  workbook: Workbook,
  edits: Edits,
): Steps<EditedCell[]> {
  const edited: EditedCell[] = [];
  function put(
    tableRow: number,
    column: number,
    text: string | undefined,
    styleFrom?: number,
  ): void {
    if (text === undefined) return;
    const before = table.cell(tableRow, column);
    if (text === before) return;
    const {sheet, index, top} = table.pageOf(tableRow);
    const row = tableRow - top;
    const obstacle = workbook.canHold(text) ? obstacleAt(sheet, row, column) : 'text';
    if (obstacle)
      throw new ProblemError({
        code: 'fixed-cell',
        address: table.address(tableRow, column),
        obstacle,
      });
    edited.push({sheet: index, row, line: sheet.cells.line(row), column, before, text, styleFrom});
  }

  const leftOut = new Set<string>();
  let asked = 0;
  for (const [i, section] of table.sections.entries()) {
    const {headerRow, start, end} = section;
    const {columns, newColumns = []} = edits.sections[i]!;
    let first = 0;
    if (newColumns.length > 0 && (headerRow ?? start) < end) {
      const {sheet, top} = table.pageOf(headerRow ?? start);
      const done = start / table.rowCount;
      const place = yield* within(
        done,
        done,
        placeNewColumns(sheet, top, section, newColumns.length),
      );
      first = place.first;
      if (place.areLeftOut) leftOut.add(sheet.name);
      if (headerRow !== undefined)
        newColumns.forEach((text, j) =>
          put(headerRow, first + j, text, table.cellCount(headerRow) - 1),
        );
    }
    const perRow = columns.length + newColumns.length;
    for (let row = start; row < end && perRow > 0; row++) {
      for (const column of columns) put(row, column, edits.replacement(row, column));
      if (newColumns.length > 0)
        edits.newCells!(row).forEach((text, j) => put(row, first + j, text));
      if ((asked += perRow) < STEP_CELLS) continue;
      asked = 0;
      yield row / table.rowCount;
    }
  }
  for (const note of noteOn('outside-table', [...leftOut], (name) => name)) edits.onNote?.(note);
  return edited;
}
