import type {Steps} from '../../../steps.js';
import {columnOf, parseArea} from '../sheets/address.js';
import {ArrayFormulas} from '../sheets/array-formulas.js';
import {Cells, FORMULA, TEXT, VALUE} from '../sheets/cells.js';
import type {Formula, Sheet} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import {dateText} from './dates.js';
import {readString, unescapeText} from './rich-text.js';
import type {SharedStrings} from './shared-strings.js';

/** What a workbook's sheets have in common. */
export interface Common {
  readonly strings: SharedStrings;
  readonly dateStyles: ReadonlySet<number>;
  readonly countsFrom1904: boolean;
}

/** Added to a shared string's number, to tell it from a place in the part. */
const SHARED = 2 ** 30;

/** The column of the `<c>` at the cursor, which need not say it. */
export function columnAt(cursor: Cursor, previous: number): number {
  const column = columnOf(cursor.attribute('r') ?? '');
  return column < 0 ? previous + 1 : column;
}

export class Worksheet implements Sheet {
  readonly cells = new Cells();
  /** The styles that cells have until they get their own. */
  readonly columnStyles: {left: number; right: number; style: number}[] = [];
  /** The formulas that are written once for several cells, by their number. */
  private readonly shared = new Map<string, {text: string; line: number; column: number}>();
  private readonly arrays = new ArrayFormulas();
  private line = 0;

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    readonly part: Part,
    private readonly common: Common,
  ) {}

  *scan(): Steps<this> {
    const cursor = new Cursor(this.part);
    yield* walk(cursor, () => {
      if (cursor.level !== 3) return;
      if (cursor.is('row')) this.scanRow(cursor);
      else if (cursor.is('mergeCell')) {
        const area = parseArea(cursor.attribute('ref'));
        if (area) this.cells.merged.push(area);
      } else if (cursor.is('col')) {
        const [left, right] = [cursor.count('min', 0) - 1, cursor.count('max', 0) - 1];
        this.columnStyles.push({left, right, style: cursor.count('style', 0)});
      }
    });
    return this;
  }

  /** The number of the shared string that a cell uses, if it uses one. */
  stringOf(cell: number): number | undefined {
    const place = this.cells.place(cell);
    return place >= SHARED ? place - SHARED : undefined;
  }

  text(cell: number): string {
    const {strings, dateStyles, countsFrom1904} = this.common;
    const string = this.stringOf(cell);
    if (string !== undefined) return strings.text(string);
    const cursor = new Cursor(this.part, this.cells.place(cell));
    const type = cursor.attribute('t') ?? 'n';
    const style = type === 'n' ? Number(cursor.attribute('s') ?? 0) : -1;
    let value = '';
    let formula = '';
    while (cursor.nextChild(1)) {
      if (cursor.is('is')) return readString(cursor);
      if (cursor.is('f')) formula = `=${cursor.text()}`;
      else if (cursor.is('v')) value = unescapeText(cursor.text());
    }
    if (value === '') return type === 'str' ? '' : formula;
    if (type === 's') return strings.text(Number(value));
    if (type === 'b') return value === '0' ? 'FALSE' : 'TRUE';
    return dateStyles.has(style) ? dateText(value, countsFrom1904) : value;
  }

  formula(cell: number, line: number): Formula {
    const column = this.cells.column(cell);
    const cursor = new Cursor(this.part, this.cells.place(cell));
    while (cursor.nextChild(1)) {
      if (!cursor.is('f')) continue;
      const first = cursor.attribute('t') === 'shared' && this.shared.get(cursor.attribute('si')!);
      const text = cursor.text();
      if (text !== '') return {text};
      if (first)
        return {
          text: first.text,
          shift: {lines: line - first.line, columns: column - first.column},
        };
    }
    return this.arrays.at(line, column);
  }

  private scanRow(cursor: Cursor): void {
    const {start, level} = cursor;
    this.line = cursor.count('r', this.line + 1);
    for (let column = -1; cursor.nextChild(level);) {
      if (!cursor.is('c')) continue;
      column = columnAt(cursor, column);
      if (!cursor.isClosing) this.scanCell(cursor, start, column);
    }
  }

  private scanCell(cursor: Cursor, rowStart: number, column: number): void {
    const {line} = this;
    const {start, level} = cursor;
    const type = cursor.attribute('t');
    let place = start;
    let isFilled = false;
    let isFormula = false;
    while (cursor.nextChild(level)) {
      if (cursor.is('f')) {
        isFormula = true;
        this.scanFormula(cursor, column);
      } else if (type === 's' && cursor.is('v')) {
        const digits = cursor.text();
        if (digits === '') continue;
        place = SHARED + Number(digits);
        if (!this.common.strings.use(Number(digits))) throw this.part.damaged();
        isFilled = true;
      } else isFilled ||= !cursor.isClosing && (cursor.is('v') || cursor.is('is'));
    }
    isFormula ||= this.arrays.fills(line, column);
    if (!isFilled && !isFormula) return;
    const isText = type === 's' || type === 'inlineStr' || type === 'str';
    const kind = isFormula ? FORMULA : isText ? TEXT : VALUE;
    if (!this.cells.add(line, rowStart, column, kind, isFormula ? start : place))
      throw this.part.damaged();
  }

  private scanFormula(cursor: Cursor, column: number): void {
    const area = parseArea(cursor.attribute('ref'));
    if (!area) return;
    const [type, number = '', text] = [
      cursor.attribute('t'),
      cursor.attribute('si'),
      cursor.text(),
    ];
    if (type === 'shared') {
      if (text !== '') this.shared.set(number, {text, line: this.line, column});
    } else if (area.bottom > area.top || area.right > area.left) this.arrays.add(area, text);
  }
}
