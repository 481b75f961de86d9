import type {Reference} from './references.js';

/** A formula as a tree, with defined names and table columns replaced by what they stand for. */
export type Expression =
  | {readonly kind: 'text'; readonly text: string}
  /** A number, a truth value, an error, or a cell of another workbook. */
  | {readonly kind: 'constant'; readonly word: string}
  | {readonly kind: 'cells'; readonly reference: Reference}
  /** One that `LET` or `LAMBDA` binds. */
  | {readonly kind: 'variable'}
  /** A function's name is in lower case, without a prefix such as `_xlfn.`. */
  | {readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[]};

/** The names of the calls that stand for operators. `ANY_OF` gives some of its arguments as they are. */
export const [COMPARISON, CONCATENATION, ARITHMETIC, ANY_OF] = ['=', '&', '+', ','];

export const call = (name: string, args: readonly Expression[]): Expression => ({
  kind: 'call',
  name,
  args,
});

export const cellsAt = (reference: Reference): Expression => ({kind: 'cells', reference});

/** An expression and all that are within it. */
export function partsOf(expression: Expression, parts: Expression[] = []): Expression[] {
  parts.push(expression);
  if (expression.kind === 'call') for (const arg of expression.args) partsOf(arg, parts);
  return parts;
}

/** The cells that an expression reads. In doubt these are too many, never too few. */
export function referencesOf(expression: Expression): Reference[] {
  const references: Reference[] = [];
  for (const part of partsOf(expression))
    if (part.kind === 'cells') references.push(part.reference);
  return references;
}
