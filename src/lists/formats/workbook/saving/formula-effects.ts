import {type Steps, within} from '../../../steps.js';
import type {SaveNote} from '../../save-note.js';
import {effectsOfCase} from '../formulas/case-sensitivity.js';
import {CellSet} from '../formulas/cell-set.js';
import {Concatenations} from '../formulas/concatenations.js';
import {type FormulaCell, type Formulas, STEP_FORMULAS} from '../formulas/formulas.js';
import {type Place, addressOf, keyOf} from '../sheets/address.js';
import type {Change} from '../sheets/workbook.js';
import type {EditedCell} from './edited-cell.js';
import {noteOn} from './notes.js';

const STEP_CELLS = 2000;

export interface FormulaEffects {
  /** Whether any formula depends on the edits. */
  readonly needsCalculation: boolean;
  /** The stored results that get new text, in the order of sheets and cells. No other changes. */
  readonly results: readonly (Change & Place)[];
  readonly notes: readonly SaveNote[];
}

const changesOnlyCase = ({before, text}: EditedCell): boolean =>
  before.toLowerCase() === text.toLowerCase() || before.toUpperCase() === text.toUpperCase();

/** The first of each column before the others, which are mostly the same formula filled down. */
function mostVariedFirst(cells: Iterable<FormulaCell>): FormulaCell[] {
  const firsts = new Map<number, FormulaCell>();
  const others: FormulaCell[] = [];
  for (const cell of cells) {
    const column = keyOf({sheet: cell.sheet, line: 1, column: cell.column});
    if (firsts.has(column)) others.push(cell);
    else firsts.set(column, cell);
  }
  return [...firsts.values(), ...others];
}

/** What edits mean for the formulas that read them. */
export function* effectsOnFormulas(
  formulas: Formulas,
  edited: readonly EditedCell[],
): Steps<FormulaEffects> {
  const {sheets} = formulas.workbook;
  const dependents = yield* within(0, 0.1, formulas.dependentsOf(edited));
  if (dependents.length === 0) return {needsCalculation: false, results: [], notes: []};

  const texts = new Map<number, string>();
  const [recased, rewritten]: [EditedCell[], EditedCell[]] = [[], []];
  for (const [i, cell] of edited.entries()) {
    texts.set(keyOf(cell), cell.text);
    (changesOnlyCase(cell) ? recased : rewritten).push(cell);
    if (i % STEP_CELLS === 0) yield 0.1;
  }
  const {withNames, sensitive} = yield* within(
    0.1,
    0.5,
    effectsOfCase(formulas, recased, dependents),
  );
  const afterRewritten = yield* within(0.5, 0.5, formulas.dependentsOf(rewritten));
  const afterSensitive = yield* within(0.5, 0.5, formulas.dependentsOf(sensitive));
  const unsettled = new CellSet(rewritten, afterRewritten, sensitive, afterSensitive);
  const concatenations = new Concatenations(formulas, texts, withNames, unsettled);
  const isSensitive = new Set(sensitive);
  const mayRepeat = (cell: FormulaCell): boolean =>
    (withNames.has(cell) || unsettled.has(cell)) && !isSensitive.has(cell);
  yield* within(0.5, 0.9, concatenations.update(dependents.filter(mayRepeat)));
  const readNewText = new Set(afterRewritten.filter((cell) => !concatenations.found.has(cell)));

  const results: (Change & Place)[] = [];
  const kept: FormulaCell[] = [];
  for (const [i, formula] of dependents.entries()) {
    const {sheet, line, column, cell} = formula;
    const [stored, text] = [sheets[sheet]!.value(cell), texts.get(keyOf(formula))];
    const row = sheets[sheet]!.cells.rowFrom(line);
    if (text === undefined) {
      if (stored && !readNewText.has(formula)) kept.push(formula);
    } else if (text !== stored!.text)
      results.push({sheet, line, row, column, text, isResult: true});
    if (i % STEP_FORMULAS === 0) yield 0.9 + (0.1 * i) / dependents.length;
  }
  const address = ({sheet, line, column}: Place): string =>
    `${sheets[sheet]!.name}!${addressOf(line, column)}`;
  const notes = [
    ...noteOn('case-matters', mostVariedFirst(sensitive), address),
    ...noteOn('reads-new-text', mostVariedFirst(readNewText), address),
    ...noteOn('old-results', mostVariedFirst(kept), address),
  ];
  return {needsCalculation: true, results, notes};
}
