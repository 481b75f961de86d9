// What the functions and operators that make or ignore references mean for the cells that are read.
import {ANY_OF, type Expression, call, cellsAt, partsOf, referencesOf} from './expression.js';
import {EVERYTHING, type Reference, WHOLE_SHEET, onSheets, spanning} from './references.js';

const PROGRAM_PREFIX = /^(?:_xl\w+\.|__xludf\.|com\.microsoft\.|org\.(?:libre|open)office\.)+/;
/** These read cells that are named in text, or not at all. The last is how Google Sheets exports. */
const READ_ANYTHING = new Set(['indirect', 'evaluate', 'multiple.operations', 'dummyfunction']);
/** These look at where cells are, not at what they hold. */
const READ_NOTHING = new Set(['row', 'rows', 'column', 'columns']);

/** An area around all that the operands can refer to. */
function boundsOf(operands: readonly Expression[]): Reference {
  const all = call(ANY_OF, operands);
  const references = referencesOf(all);
  const hasVariable = partsOf(all).some(({kind}) => kind === 'variable');
  return hasVariable || references.length === 0 ? EVERYTHING : references.reduce(spanning);
}

/** A range between results, as in `A1:INDEX(A:A,4)`. */
export const rangeBetween = (operands: readonly Expression[]): Expression =>
  call(ANY_OF, [cellsAt(boundsOf(operands)), ...operands]);

export function functionCall(word: string, args: readonly Expression[]): Expression {
  const name = word.replace(PROGRAM_PREFIX, '');
  if (READ_ANYTHING.has(name)) return call(ANY_OF, [cellsAt(EVERYTHING), ...args]);
  if (name === 'true' || name === 'false') return {kind: 'constant', word: name};
  if (READ_NOTHING.has(name) && args.every(({kind}) => kind === 'cells'))
    return {kind: 'constant', word: name};
  if (name !== 'offset') return call(name, args);
  // It moves anywhere on the sheet of its first argument.
  const {firstSheet, lastSheet} = boundsOf(args.slice(0, 1));
  return call(ANY_OF, [cellsAt(onSheets(WHOLE_SHEET, firstSheet, lastSheet)), ...args]);
}
