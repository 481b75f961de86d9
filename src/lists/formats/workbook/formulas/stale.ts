import type {Steps} from '../../../steps.js';
import {FORMULA} from '../sheets/cells.js';
import type {Change, Workbook} from '../sheets/workbook.js';
import {type Reference, References} from './references.js';

/** Each round follows formulas one step further up the workbook. After these, all count as stale. */
const MAX_ROUNDS = 12;
/** A taller area counts as changed if any change lies above its end and any below its start. */
const MAX_LINES_SEARCHED = 64;
const STEP_FORMULAS = 100;
const STEP_CELLS = 5000;

interface ChangedLines {
  top: number;
  bottom: number;
  readonly lines: Set<number>;
}

/** The changed cells of one sheet. */
class Changed {
  private readonly columns = new Map<number, ChangedLines>();

  add(line: number, column: number): void {
    let changed = this.columns.get(column);
    if (!changed) this.columns.set(column, (changed = {top: line, bottom: line, lines: new Set()}));
    changed.top = Math.min(changed.top, line);
    changed.bottom = Math.max(changed.bottom, line);
    changed.lines.add(line);
  }

  meets(area: Reference): boolean {
    for (const [column, {top, bottom, lines}] of this.columns) {
      if (column < area.left || column > area.right) continue;
      const [from, to] = [Math.max(top, area.top), Math.min(bottom, area.bottom)];
      if (to - from > MAX_LINES_SEARCHED) return true;
      for (let line = from; line <= to; line++) if (lines.has(line)) return true;
    }
    return false;
  }
}

interface FormulaCell {
  readonly sheet: number;
  readonly row: number;
  readonly cell: number;
}

function* formulaCells({sheets}: Workbook): Steps<FormulaCell[]> {
  const found: FormulaCell[] = [];
  for (const [sheet, {cells}] of sheets.entries()) {
    for (let row = 0, cell = 0; cells.hasFormulas && row < cells.rowCount; row++) {
      for (const end = cells.firstCell(row + 1); cell < end; cell++) {
        if (cells.kind(cell) === FORMULA) found.push({sheet, row, cell});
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
    const [a, b] = [edits[i], stale[j]];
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
  const isChanged = (area: Reference): boolean =>
    changed.some((cells, sheet) => sheet >= area.first && sheet <= area.last && cells.meets(area));
  const isStale = new Uint8Array(formulas.length);
  for (let round = 0, hasGrown = true; hasGrown; round++) {
    hasGrown = false;
    for (const [i, {sheet, row, cell}] of formulas.entries()) {
      if (i % STEP_FORMULAS === 0) yield 1 - (1 - i / formulas.length / 2) / 2 ** round;
      if (isStale[i]) continue;
      const {cells} = sheets[sheet]!;
      const line = cells.line(row);
      const formula = sheets[sheet]!.formula(cell, line);
      if (round < MAX_ROUNDS && !references.of(formula, sheet, line).some(isChanged)) continue;
      changed[sheet]!.add(line, cells.column(cell));
      isStale[i] = 1;
      hasGrown = true;
    }
  }
  const stale = sheets.map((): Change[] => []);
  for (const [i, {sheet, row, cell}] of formulas.entries()) {
    const column = sheets[sheet]!.cells.column(cell);
    if (isStale[i]) stale[sheet]!.push({row, column, text: undefined});
    if (i % STEP_CELLS === 0) yield 1;
  }
  const all: Change[][] = [];
  for (const [sheet, edits] of changes.entries()) all.push(yield* merge(edits, stale[sheet]!));
  return all;
}
