import type {Steps} from '../../../steps.js';
import {type Place, keyOf} from '../sheets/address.js';
import {NONE} from '../sheets/cells.js';
import type {Value} from '../sheets/workbook.js';
import {passesOn} from './case-sensitivity.js';
import type {CellSet} from './cell-set.js';
import {CONCATENATION, type Expression, referencesOf} from './expression.js';
import {type FormulaCell, type Formulas, STEP_FORMULAS} from './formulas.js';
import {type Reference, placeOf} from './references.js';
import {type Piece, replacePieces} from './replace-pieces.js';

/** The most cells of a range that are joined. Any more are no person's name. */
const MAX_RANGE_CELLS = 32;
const EMPTY: Value = {text: '', isText: true};

/** What a formula joins: text, a cell, or any other expression, whose value is not known here. */
type Operand = Expression | ({readonly kind: 'place'} & Place);

function placesIn(reference: Reference): Operand[] | undefined {
  const {top, bottom, left, right, firstSheet: sheet, lastSheet} = reference;
  const width = right - left + 1;
  const length = (bottom - top + 1) * width;
  if (length > MAX_RANGE_CELLS || sheet !== lastSheet) return undefined;
  return Array.from({length}, (_none, i) => {
    return {kind: 'place', sheet, line: top + Math.floor(i / width), column: left + (i % width)};
  });
}

/** Finds the new results of formulas that only repeat changed cells, alone or joined to other text. */
export class Concatenations {
  /** The formulas of that kind, whether or not their stored results could be brought up to date. */
  readonly found = new Set<FormulaCell>();

  /**
   * `texts` has the changed cells' new texts by `keyOf`, and gains the new results. `withNames`
   * holds the cells whose case may change, and `unsettled` those that may change in any other way.
   */
  constructor(
    private readonly formulas: Formulas,
    private readonly texts: Map<number, string>,
    private readonly withNames: CellSet,
    private readonly unsettled: CellSet,
  ) {}

  /** Each formula is done after those that it repeats. In a circle, none gets a new result. */
  *update(dependents: readonly FormulaCell[]): Steps<void> {
    const waiting = new Map(dependents.map((cell) => [keyOf(cell), cell]));
    const stack: [FormulaCell, Operand[]][] = [];
    const begin = (place: Place): boolean => {
      const cell = waiting.get(keyOf(place));
      if (!cell) return false;
      waiting.delete(keyOf(place));
      stack.push([cell, this.operandsOf(this.formulas.expressionOf(cell))]);
      return true;
    };
    let count = 0;
    for (const first of dependents) {
      for (begin(first); stack.length > 0;) {
        const [cell, operands] = stack.at(-1)!;
        if (!operands.some((operand) => operand.kind === 'place' && begin(operand))) {
          stack.pop();
          this.finish(cell, operands);
        }
        if (++count % STEP_FORMULAS === 0) yield 1 - waiting.size / dependents.length;
      }
    }
  }

  private finish(cell: FormulaCell, operands: readonly Operand[]): void {
    const changing = operands.filter((operand) => this.mayChange(operand));
    if (changing.length === 0 || changing.some(({kind}) => kind !== 'place')) return;
    this.found.add(cell);
    const {workbook} = this.formulas;
    const sheet = workbook.sheets[cell.sheet]!;
    const stored = sheet.value(cell.cell);
    if (!stored?.isText || sheet.cells.arrays.find(cell.line, cell.column)) return;
    const pieces: (Piece | undefined)[] = [];
    for (const operand of operands) {
      if (operand.kind !== 'place') {
        pieces.push(
          operand.kind === 'text' ? {before: operand.text, after: operand.text} : undefined,
        );
        continue;
      }
      const {text: before, isText} = this.valueAt(operand);
      const after = this.texts.get(keyOf(operand));
      // An empty cell may count as 0, or be left out, so that nothing is known of the result then.
      if (changing.includes(operand) && (!after || !isText)) return;
      pieces.push(isText ? {before, after: after ?? before} : undefined);
    }
    const text = replacePieces(stored.text, pieces);
    if (text !== undefined && workbook.canHold(text)) this.texts.set(keyOf(cell), text);
  }

  private operandsOf(expression: Expression, takesRanges = false): Operand[] {
    if (expression.kind === 'cells') {
      const isJoined = takesRanges || placeOf(expression.reference);
      return (isJoined && placesIn(expression.reference)) || [expression];
    }
    if (expression.kind !== 'call') return [expression];
    const {name, args} = expression;
    if (name === 'textjoin') return this.joinedOperands(args) ?? [expression];
    if (name !== CONCATENATION && name !== 'concatenate' && name !== 'concat') return [expression];
    return args.flatMap((arg) => this.operandsOf(arg, name === 'concat'));
  }

  /** For `TEXTJOIN`, where it is known which cells it leaves out for being empty. */
  private joinedOperands([separator, skips, ...rest]: readonly Expression[]):
    Operand[] | undefined {
    if (separator?.kind !== 'text' || skips?.kind !== 'constant') return undefined;
    const isPlain = rest.every(({kind}) => kind === 'cells' || kind === 'text');
    const all = rest.flatMap((arg) => this.operandsOf(arg, true));
    const isEmpty = (operand: Operand): boolean =>
      operand.kind === 'place'
        ? this.valueAt(operand).text === ''
        : operand.kind === 'text' && operand.text === '';
    if (!isPlain || all.some((operand) => isEmpty(operand) && this.mayChange(operand)))
      return undefined;
    const kept = /^(?:false|0)$/.test(skips.word)
      ? all
      : all.filter((operand) => !isEmpty(operand));
    return kept.flatMap((operand, i) => (i > 0 ? [separator, operand] : [operand]));
  }

  /** An amount that is looked up by a name, say, does not change with the name's case. */
  private mayChange(operand: Operand): boolean {
    const {withNames, unsettled} = this;
    if (operand.kind === 'place') return withNames.has(operand) || unsettled.has(operand);
    return (
      passesOn(operand, withNames) ||
      referencesOf(operand).some((reference) => unsettled.meets(reference))
    );
  }

  private valueAt({sheet, line, column}: Place): Value {
    const found = this.formulas.workbook.sheets[sheet]!;
    const cell = found.cells.findOnLine(line, column);
    return cell === NONE ? EMPTY : (found.value(cell) ?? {text: '', isText: false});
  }
}
