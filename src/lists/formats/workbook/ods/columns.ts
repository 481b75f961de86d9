import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';

export const COLUMNS_REPEATED = 'table:number-columns-repeated';
export const DEFAULT_STYLE = 'table:default-cell-style-name';
const DECLARATIONS = [
  'table-column',
  'table-columns',
  'table-header-columns',
  'table-column-group',
];

/** The columns that a sheet declares before its rows. */
export class Columns {
  count = 0;
  /** For each declaration, the column after its last, and its cells' style. */
  private readonly styles: {end: number; style: string | undefined}[] = [];

  /** `sheetStart` is where the sheet's element is. */
  constructor(
    private readonly part: Part,
    private readonly sheetStart: number,
  ) {}

  /** Notes the `<table:table-column>` at the cursor. */
  scan(cursor: Cursor): void {
    this.count += cursor.count(COLUMNS_REPEATED, 1);
    this.styles.push({end: this.count, style: cursor.attribute(DEFAULT_STYLE)});
  }

  /** The style of a column's cells that have none of their own. */
  styleOf(column: number): string | undefined {
    return this.styles.find(({end}) => column < end)?.style;
  }

  /** Where a further declaration belongs; undefined if the sheet has none. */
  findEnd(): number | undefined {
    const cursor = new Cursor(this.part, this.sheetStart);
    let end: number | undefined;
    while (cursor.nextChild(1) && !cursor.is('table-row')) {
      if (DECLARATIONS.some((name) => cursor.is(name))) {
        cursor.close();
        end = cursor.end;
      } else if (end !== undefined) break;
    }
    return end;
  }
}
