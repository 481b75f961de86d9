import type {Steps} from '../../../steps.js';
import type {Place} from '../sheets/address.js';
import {CellSet} from './cell-set.js';
import {ARITHMETIC, COMPARISON, type Expression, partsOf} from './expression.js';
import {type FormulaCell, type Formulas, STEP_FORMULAS} from './formulas.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Their results depend on the case of their first two arguments. */
const MIND_CASE = names(`exact find findb substitute code unicode textbefore textafter textsplit
  regex regextest regexmatch regexextract regexreplace`);
/** They give a number or a truth value. */
const GIVE_NO_TEXT = names(`${ARITHMETIC} ${COMPARISON} len exact find search match xmatch value n
  sum sumif sumifs sumproduct count counta countblank countif countifs averageif averageifs min max
  minifs maxifs subtotal round and or not isblank istext isnumber iserror isna`);
const SET_CASE = names('upper lower proper');
/** They give no part of their first argument, which is a condition or what to look for. */
const CHOOSE_BY_FIRST = names('if choose switch lookup vlookup hlookup xlookup');

/** Whether an expression's value may have the letters of one of the cells, in their own case. */
export function passesOn(expression: Expression, cells: CellSet): boolean {
  if (expression.kind === 'cells') return cells.meets(expression.reference);
  if (expression.kind !== 'call') return expression.kind === 'variable';
  const {name, args} = expression;
  if (GIVE_NO_TEXT.has(name) || SET_CASE.has(name)) return false;
  return args.slice(CHOOSE_BY_FIRST.has(name) ? 1 : 0).some((arg) => passesOn(arg, cells));
}

function mayHaveLetters(expression: Expression): boolean {
  if (expression.kind === 'text')
    return expression.text.toLowerCase() !== expression.text.toUpperCase();
  if (expression.kind === 'call') return !GIVE_NO_TEXT.has(expression.name);
  return expression.kind !== 'constant';
}

/** `FIND(" ", A2)` and `A2=""` give the same whatever the case of A2, so they do not count. */
function mindsCase(expression: Expression, cells: CellSet, comparesCase: boolean): boolean {
  return partsOf(expression).some((part) => {
    if (part.kind !== 'call') return false;
    if (!MIND_CASE.has(part.name) && !(comparesCase && part.name === COMPARISON)) return false;
    const compared = part.args.slice(0, 2);
    return compared.every(mayHaveLetters) && compared.some((arg) => passesOn(arg, cells));
  });
}

export interface CaseEffects {
  /** The changed cells, and the formulas whose results may hold their letters. */
  readonly withNames: CellSet;
  /** The formulas whose results may change in more than case. */
  readonly sensitive: readonly FormulaCell[];
}

/** What new capitals in some cells mean for their `dependents`, which read them however indirectly. */
export function* effectsOfCase(
  formulas: Formulas,
  changed: readonly Place[],
  dependents: readonly FormulaCell[],
): Steps<CaseEffects> {
  const affected = new CellSet(changed, dependents);
  const {sheets, comparesCase} = formulas.workbook;
  const withNames = new CellSet(changed);
  const suspects: FormulaCell[] = [];
  for (const [i, cell] of dependents.entries()) {
    const expression = formulas.expressionOf(cell);
    if (passesOn(expression, affected) && sheets[cell.sheet]!.value(cell.cell)?.isText !== false)
      withNames.add(cell);
    if (mindsCase(expression, affected, comparesCase)) suspects.push(cell);
    if (i % STEP_FORMULAS === 0) yield i / dependents.length;
  }
  // Only now is it known which results hold a name, and which are mere amounts or labels.
  const sensitive: FormulaCell[] = [];
  for (const [i, cell] of suspects.entries()) {
    if (mindsCase(formulas.expressionOf(cell), withNames, comparesCase)) sensitive.push(cell);
    if (i % STEP_FORMULAS === 0) yield 1;
  }
  return {withNames, sensitive};
}
