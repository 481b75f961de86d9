import type {Table} from '../formats/table.js';
import type {Rows} from '../review/reviewer.js';

export interface AddedRow {
  /** Its section's place in the table. */
  readonly section: number;
  readonly cells: ReadonlyMap<number, string>;
}

/** A table's rows, followed by those in `added` at the time of asking. */
export function withAddedRows(table: Table, added: readonly AddedRow[]): Rows {
  const isOwn = (row: number): boolean => row < table.rowCount;
  return {
    cell: (row, column) =>
      isOwn(row) ? table.cell(row, column) : (added[row - table.rowCount]!.cells.get(column) ?? ''),
    cellCount: (row) => (isOwn(row) ? table.cellCount(row) : 0),
    faultOf: (row, column) => (isOwn(row) ? table.faultOf(row, column) : undefined),
    keepsSpaces: (row, column) => isOwn(row) && table.keepsSpaces?.(row, column) === true,
    values: (rows, column) => table.values(rows, column),
  };
}
