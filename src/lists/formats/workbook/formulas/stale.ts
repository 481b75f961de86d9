import type {Steps} from '../../../steps.js';
import {FORMULA} from '../sheets/cells.js';
import type {Change, Workbook} from '../sheets/workbook.js';
import {Changed} from './changed.js';
import {type Reference, References} from './references.js';

/** Each round follows formulas one step further up the workbook. After these, all count as stale. */
const MAX_ROUNDS = 12;
const STEP_FORMULAS = 100;
const STEP_CELLS = 5000;

interface FormulaCell {
  readonly sheet: number;
  readonly row: number;
  readonly cell: number;
  /** Once it is known; `STALE` once that no longer matters. */
  reads: readonly Reference[] | undefined;
}

const STALE: readonly Reference[] = [];

function* formulaCells({sheets}: Workbook): Steps<FormulaCell[]> {
  const found: FormulaCell[] = [];
  for (const [sheet, {cells}] of sheets.entries()) {
    for (let row = 0, cell = 0; cells.hasFormulas && row < cells.rowCount; row++) {
      for (const end = cells.firstCell(row + 1); cell < end; cell++) {
        if (cells.kind(cell) === FORMULA) found.push({sheet, row, cell, reads: undefined});
        if (cell % STEP_CELLS === 0) yield 0;
      }
    }
  }
  return found;
}

/** Two lists of changes as one, in the order of cells. */
function* merge(edits: readonly Change[], stale: readonly Change[]): Steps<Change[]> {
  const all: Change[] = [];
  for (let i = 0, j = 0; i < edits.length || j < stale.length;) {
    const a = edits[i];
    const b = stale[j];
    const isEditFirst = !b || (a && (a.row - b.row || a.column - b.column) < 0);
    if (all.push(isEditFirst ? edits[i++]! : stale[j++]!) % STEP_CELLS === 0) yield 1;
  }
  return all;
}

/**
 * Adds the formulas that depend on the changes, however indirectly. LibreOffice and most libraries
 * trust a stored result whatever the workbook asks, so those results have to go.
 */
export function* withStaleFormulas(
  workbook: Workbook,
  changes: readonly Change[][],
): Steps<readonly Change[][]> {
  const {sheets} = workbook;
  const formulas = yield* formulaCells(workbook);
  if (formulas.length === 0) return changes;
  const references = new References(workbook);
  const changed = sheets.map(() => new Changed());
  for (const [sheet, {cells}] of sheets.entries()) {
    for (const [i, {row, column}] of changes[sheet]!.entries()) {
      changed[sheet]!.add(cells.line(row), column);
      if (i % STEP_CELLS === 0) yield 0;
    }
  }
  const isChanged = ({sheets: {from, to}, area}: Reference): boolean =>
    changed.some((cells, sheet) => sheet >= from && sheet <= to && cells.meets(area));
  const isStale = (found: FormulaCell, round: number): boolean => {
    const sheet = sheets[found.sheet]!;
    const line = sheet.cells.line(found.row);
    found.reads ??= references.of(sheet.formula(found.cell, line), found.sheet, line);
    if (round < MAX_ROUNDS && !found.reads.some(isChanged)) return false;
    changed[found.sheet]!.add(line, sheet.cells.column(found.cell));
    found.reads = STALE;
    return true;
  };
  for (let round = 0, hasGrown = true; hasGrown; round++) {
    hasGrown = false;
    for (let i = 0; i < formulas.length; i++) {
      if (i % STEP_FORMULAS === 0) yield round === 0 ? i / formulas.length : 1;
      if (formulas[i]!.reads !== STALE && isStale(formulas[i]!, round)) hasGrown = true;
    }
  }
  const stale = sheets.map((): Change[] => []);
  for (let i = 0; i < formulas.length; i++) {
    const {sheet, row, cell, reads} = formulas[i]!;
    const column = sheets[sheet]!.cells.column(cell);
    if (reads === STALE) stale[sheet]!.push({row, column, text: undefined});
    if (i % STEP_CELLS === 0) yield 1;
  }
  const all: Change[][] = [];
  for (const [sheet, edits] of changes.entries()) all.push(yield* merge(edits, stale[sheet]!));
  return all;
}
