import type {Formula, Shift, Workbook} from '../sheets/workbook.js';
import {
  ANY_OF,
  ARITHMETIC,
  COMPARISON,
  CONCATENATION,
  type Expression,
  call,
  cellsAt,
} from './expression.js';
import {functionCall, rangeBetween} from './meanings.js';
import {EVERYTHING, type Reference, WHOLE_SHEET, areaOf, onSheets, partOf} from './references.js';
import {type Token, tokensOf} from './tokens.js';

const UNKNOWN = cellsAt(EVERYTHING);
const NOT_SHIFTED: readonly Shift[] = [{lines: 0, columns: 0}];
/** A defined name's references without a `$` depend on where it is used. */
const SHIFTED_ANYWHERE: readonly Shift[] = [{lines: NaN, columns: NaN}];
const CONSTANT = /^(?:true|false|[\d.]+(?:e\d*)?|#.*)$/;
/** Another workbook's sheets have its number before them. This one's is 0. */
const OTHER_WORKBOOK = /\[(?!0\])/;
const COMPARISONS = new Set(['=', '<>', '<', '>', '<=', '>=']);
const AMPERSAND = new Set(['&']);
const CLOSERS = new Set([')', '}']);
const SEPARATORS = new Set([',', ';', '|']);
const ENDS_TERM = new Set([...COMPARISONS, ...AMPERSAND, ...CLOSERS, ...SEPARATORS]);
/** Excel nests no deeper than 64. Names that stand for each other could go on for ever. */
const [MAX_DEPTH, MAX_NAMES] = [100, 200];

/** Reads any formula. It never fails: what it does not know may read every cell of the workbook. */
export class FormulaParser {
  private readonly sheets: ReadonlyMap<string, number>;
  private source = {tokens: [] as Token[], next: 0, shifts: NOT_SHIFTED};
  private use = {sheet: 0, line: 0, depth: 0, names: 0};

  constructor(private readonly workbook: Pick<Workbook, 'sheets' | 'names'>) {
    this.sheets = new Map(workbook.sheets.map(({name}, i) => [name.toLowerCase(), i]));
  }

  /** `sheet` and `line` are where the formula stands. */
  parse({text, shifts = NOT_SHIFTED}: Formula, sheet: number, line: number): Expression {
    this.use = {sheet, line, depth: 0, names: 0};
    return this.whole(text, shifts);
  }

  private whole(text: string, shifts: readonly Shift[]): Expression {
    const outer = this.source;
    const source = (this.source = {tokens: tokensOf(text), next: 0, shifts});
    const items = this.list();
    this.source = outer;
    return source.next < source.tokens.length ? UNKNOWN : joined(ANY_OF, items);
  }

  /** Expressions between separators, up to a closing bracket. */
  private list(): Expression[] {
    if (this.use.depth === MAX_DEPTH) {
      this.source.next = this.source.tokens.length;
      return [UNKNOWN];
    }
    this.use.depth++;
    const concatenation = (): Expression =>
      joined(
        CONCATENATION,
        this.several(AMPERSAND, () => this.term()),
      );
    const comparison = (): Expression =>
      joined(COMPARISON, this.several(COMPARISONS, concatenation));
    const items = this.several(SEPARATORS, comparison);
    this.use.depth--;
    this.accept(CLOSERS);
    return items;
  }

  private several(signs: ReadonlySet<string>, item: () => Expression): Expression[] {
    const items = [item()];
    while (this.accept(signs)) items.push(item());
    return items;
  }

  private accept(signs: ReadonlySet<string>): boolean {
    const isThere = signs.has(this.source.tokens[this.source.next]?.sign ?? '');
    if (isThere) this.source.next++;
    return isThere;
  }

  /** Operands with the operators that bind more tightly than `&`. It may be empty. */
  private term(): Expression {
    const {source} = this;
    const operands: Expression[] = [];
    let signs = '';
    for (let token; (token = source.tokens[source.next]) && !ENDS_TERM.has(token.sign ?? '');) {
      source.next++;
      const {sign} = token;
      if (sign === undefined) operands.push(this.operand(token));
      else if (sign === '(' || sign === '{') operands.push(joined(ANY_OF, this.list()));
      // A column of the table that the formula is in.
      else if (sign === '[') operands.push(cellsAt(onSheets(WHOLE_SHEET, this.use.sheet)));
      else if (sign !== '+' || operands.length > 0) signs += sign;
    }
    if (operands.length === 0) return {kind: 'constant', word: ''};
    const all = signs.includes(':') ? [rangeBetween(operands)] : operands;
    return /[-+*/^%]/.test(signs) ? call(ARITHMETIC, all) : joined(ANY_OF, all);
  }

  private operand({text, sheets, area, word = '', suffix}: Token): Expression {
    if (text !== undefined) return {kind: 'text', text};
    const args = suffix === '(' ? this.list() : undefined;
    if (sheets !== undefined && OTHER_WORKBOOK.test(sheets))
      return args ? call(word, args) : {kind: 'constant', word};
    if (area !== undefined) return cellsAt(this.reference(sheets, area));
    if (!args && CONSTANT.test(word)) return {kind: 'constant', word};
    if (!args && word.startsWith('_xlpm.')) return {kind: 'variable'};
    const meanings = this.workbook.names.get(word);
    if (!meanings) return args ? functionCall(word, args) : UNKNOWN;
    if ((this.use.names += meanings.length) > MAX_NAMES) return UNKNOWN;
    const meant = meanings.map((meaning) =>
      typeof meaning === 'string'
        ? this.whole(meaning, SHIFTED_ANYWHERE)
        : cellsAt(partOf(meaning, suffix, this.use.line)),
    );
    return joined(ANY_OF, args ? [...meant, functionCall(word, args)] : meant);
  }

  private reference(sheets: string | undefined, text: string): Reference {
    const area = areaOf(text, this.source.shifts);
    if (sheets === undefined) return onSheets(area, this.use.sheet);
    const names = sheets.replace(/^'|'$/g, '').replaceAll("''", "'").toLowerCase().split(':');
    const places = names.map((name) => this.sheets.get(name) ?? NaN);
    if (places.some(Number.isNaN)) return onSheets(area, 0, Infinity);
    return onSheets(area, Math.min(...places), Math.max(...places));
  }
}

function joined(operator: string, operands: readonly Expression[]): Expression {
  return operands.length === 1 ? operands[0]! : call(operator, operands);
}
