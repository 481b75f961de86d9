import type {Section} from '../../../layout/section.js';
import {ProblemError} from '../../../problem.js';
import type {Steps} from '../../../steps.js';
import {MAX_COLUMNS} from '../sheets/address.js';
import type {Sheet} from '../sheets/workbook.js';

const STEP_ROWS = 2000;

export interface NewColumns {
  /** The index of the first. */
  readonly first: number;
  /** Whether they are beside a table or a filtered range, so that sorting it leaves them behind. */
  readonly areLeftOut: boolean;
}

/**
 * Finds room for `count` columns after all that a section's rows use, which includes merged cells,
 * array formulas and a table's header. `top` is the number of the sheet's first row in the section's.
 */
export function* placeNewColumns(
  sheet: Sheet,
  top: number,
  section: Section,
  count: number,
): Steps<NewColumns> {
  const {cells, settings} = sheet;
  const [start, end] = [(section.headerRow ?? section.start) - top, section.end - top];
  let first = 0;
  for (let row = start; row < end; row++) first = Math.max(first, cells.width(row));
  for (let before = -1; first > before;) {
    before = first;
    if (first + count > MAX_COLUMNS)
      throw new ProblemError({code: 'no-room-for-columns', sheet: sheet.name});
    for (let row = start; row < end; row++) {
      for (const search of [cells.merged, cells.arrays, cells.labels])
        for (let column = first; column < first + count; column++)
          first = Math.max(first, (search.find(cells.line(row), column)?.right ?? -1) + 1);
      if (row % STEP_ROWS === 0) yield 0;
    }
  }
  const column = section.nameColumns[0]?.index ?? first - 1;
  const sorted = start < end && settings.sortedAreas.find(cells.line(start), column);
  return {first, areLeftOut: sorted ? sorted.right < first + count - 1 : false};
}
