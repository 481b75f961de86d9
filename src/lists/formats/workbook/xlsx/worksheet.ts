import type {Steps} from '../../../steps.js';
import {parseArea} from '../sheets/address.js';
import {Cells, FORMULA, TEXT, VALUE} from '../sheets/cells.js';
import {type Formula, type Sheet, SheetSettings, type Value} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import type {Part} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import {CellPosition} from './cell-position.js';
import {type Common, readValue} from './cell-value.js';
import {unescapeText} from './rich-text.js';
import {readSetting} from './settings.js';

/** Added to a shared string's number, to tell it from a place in the part. */
const SHARED = 2 ** 30;

export class Worksheet implements Sheet {
  readonly cells = new Cells();
  readonly settings = new SheetSettings();
  /** The styles that cells have until they get their own. */
  readonly columnStyles: {left: number; right: number; style: number}[] = [];
  /** If it is false after `scan`, cells are missing: scan what `sortSheet` gives instead. */
  isInOrder = true;
  /** The formulas that are written once for several cells, by their number. */
  private readonly shared = new Map<string, {text: string; line: number; column: number}>();
  private readonly position = new CellPosition();
  private lastLine = 0;

  constructor(
    readonly name: string,
    readonly isHidden: boolean,
    readonly part: Part,
    private readonly common: Common,
  ) {}

  *scan(): Steps<this> {
    const cursor = new Cursor(this.part);
    yield* walk(cursor, () => {
      if (cursor.level === 3 && cursor.is('row')) this.scanRow(cursor);
      else if (cursor.is('mergeCell')) {
        const area = parseArea(cursor.attribute('ref'));
        if (area) this.cells.merged.add(area);
      } else if (cursor.level === 3 && cursor.is('col')) {
        const [left, right] = [cursor.count('min', 0) - 1, cursor.count('max', 0) - 1];
        this.columnStyles.push({left, right, style: cursor.count('style', 0)});
      } else readSetting(cursor, this.settings);
    });
    yield* this.cells.markArrays();
    return this;
  }

  /** The number of the shared string that a cell uses, if it uses one. */
  stringOf(cell: number): number | undefined {
    const place = this.cells.place(cell);
    return place >= SHARED ? place - SHARED : undefined;
  }

  text(cell: number): string {
    const value = this.value(cell);
    if (value) return value.text;
    const cursor = this.formulaElement(cell);
    return cursor ? `=${cursor.text()}` : '';
  }

  value(cell: number): Value | undefined {
    const string = this.stringOf(cell);
    if (string !== undefined) return {text: this.common.strings.text(string), isText: true};
    return readValue(new Cursor(this.part, this.cells.place(cell)), this.common);
  }

  formula(cell: number, line: number): Formula {
    const column = this.cells.column(cell);
    const array = this.cells.arrays.find(line, column);
    const cursor = array ? undefined : this.formulaElement(cell);
    if (!cursor) return {text: array?.formula ?? ''};
    const first = this.shared.get(cursor.attribute('si')!);
    const text = cursor.text();
    if (text !== '' || !first) return {text: unescapeText(text)};
    return {text: first.text, shifts: [{lines: line - first.line, columns: column - first.column}]};
  }

  private formulaElement(cell: number): Cursor | undefined {
    const cursor = new Cursor(this.part, this.cells.place(cell));
    while (cursor.nextChild(1)) if (cursor.is('f')) return cursor;
    return undefined;
  }

  private scanRow(cursor: Cursor): void {
    const {start, level} = cursor;
    const {position} = this;
    position.enterRow(cursor);
    while (cursor.nextChild(level) && this.isInOrder) {
      if (!cursor.is('c')) continue;
      const previous = position.column;
      position.enterCell(cursor);
      const {line, column} = position;
      this.isInOrder =
        previous < 0 ? line > this.lastLine : line === this.lastLine && column > previous;
      this.lastLine = line;
      if (this.isInOrder && !cursor.isClosing) this.scanCell(cursor, start);
    }
  }

  private scanCell(cursor: Cursor, rowStart: number): void {
    const {line, column} = this.position;
    const {start, level} = cursor;
    const type = cursor.attribute('t');
    let place = start;
    let isText = type === 's' || type === 'inlineStr' || type === 'str';
    let isFilled = false;
    let isFormula = false;
    while (cursor.nextChild(level)) {
      if (cursor.is('f')) {
        isFormula = true;
        this.scanFormula(cursor);
      } else if (type === 's' && cursor.is('v')) {
        const digits = cursor.text();
        if (digits === '') continue;
        place = SHARED + Number(digits);
        if (!this.common.strings.use(Number(digits))) throw this.part.damaged();
        isFilled = true;
      } else if (!cursor.isClosing) {
        isText ||= cursor.is('is');
        isFilled ||= cursor.is('v') || cursor.is('is');
      }
    }
    if (!isFilled && !isFormula) return;
    const kind = isFormula ? FORMULA : isText ? TEXT : VALUE;
    if (!this.cells.add(line, rowStart, column, kind, isFormula ? start : place))
      throw this.part.damaged();
  }

  private scanFormula(cursor: Cursor): void {
    const area = parseArea(cursor.attribute('ref'));
    if (!area) return;
    const {line, column} = this.position;
    const [type, number = ''] = [cursor.attribute('t'), cursor.attribute('si')];
    const text = cursor.text();
    if (type === 'shared') {
      if (text !== '') this.shared.set(number, {text, line, column});
    } else if (area.bottom > area.top || area.right > area.left)
      this.cells.arrays.add({...area, formula: text});
  }
}
