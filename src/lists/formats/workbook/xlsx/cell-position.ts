import {columnOf, lineOf} from '../sheets/address.js';
import type {Cursor} from '../xml/cursor.js';

/** Follows a sheet's rows and cells. One that does not say where it is comes after the last. */
export class CellPosition {
  line = 0;
  column = -1;

  enterRow(cursor: Cursor): void {
    this.line = cursor.count('r', this.line + 1);
    this.column = -1;
  }

  /** A cell's own address counts for more than its row's number. */
  enterCell(cursor: Cursor): void {
    const address = cursor.attribute('r')?.trim() ?? '';
    const column = columnOf(address);
    this.column = column < 0 ? this.column + 1 : column;
    this.line = lineOf(address) || this.line;
  }
}
