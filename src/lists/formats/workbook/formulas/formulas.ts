import type {Steps} from '../../../steps.js';
import type {Place} from '../sheets/address.js';
import {FORMULA} from '../sheets/cells.js';
import type {Formula, Workbook} from '../sheets/workbook.js';
import {type Expression, referencesOf} from './expression.js';
import {FormulaParser} from './parser.js';
import {ReferenceSearch} from './reference-search.js';
import {type Reference, isKnown} from './references.js';

export const STEP_FORMULAS = 100;
const STEP_CELLS = 2000;
/** The names that spreadsheet programs define for print areas, filters and views. */
const PROGRAM_NAME =
  /^(?:_xlnm\.|excel_builtin_|print_(?:area|titles)$|_filterdatabase$|z_.*\.wvu\.)/;

export interface FormulaCell extends Place {
  /** Its number among the sheet's `cells`. */
  readonly cell: number;
}

interface Read extends Reference {
  /** Undefined for a formula that is not in a cell. */
  readonly reader: FormulaCell | undefined;
}

/** A workbook's formulas, and which cells each of them reads. */
export class Formulas {
  readonly parser: FormulaParser;
  /** In the order of sheets and cells. */
  private readonly cells: FormulaCell[] = [];
  private readonly reads: Read[] = [];
  private search: ReferenceSearch<Read> | undefined;

  constructor(readonly workbook: Workbook) {
    this.parser = new FormulaParser(workbook);
  }

  *scan(): Steps<this> {
    const {sheets} = this.workbook;
    for (const [sheet, {cells}] of sheets.entries()) {
      for (let row = 0, cell = 0; cells.hasFormulas && row < cells.rowCount; row++) {
        for (const end = cells.firstCell(row + 1); cell < end; cell++) {
          if (cells.kind(cell) === FORMULA)
            this.cells.push({sheet, line: cells.line(row), column: cells.column(cell), cell});
          if (cell % STEP_CELLS === 0) yield 0;
        }
      }
    }
    for (const [i, reader] of this.cells.entries()) {
      this.addReads(referencesOf(this.expressionOf(reader)), reader);
      if (i % STEP_FORMULAS === 0) yield i / this.cells.length;
    }
    let count = 0;
    for (const [formula, sheet] of this.outsideCells()) {
      // These give no result of their own, so one that may read anything does not hold every cell.
      this.addReads(referencesOf(this.parser.parse(formula, sheet, 1)).filter(isKnown), undefined);
      if (++count % STEP_FORMULAS === 0) yield 1;
    }
    return this;
  }

  expressionOf({sheet, line, cell}: FormulaCell): Expression {
    return this.parser.parse(this.workbook.sheets[sheet]!.formula(cell, line), sheet, line);
  }

  /** Whether a formula, a defined name, a rule or a pivot table may read a cell. */
  isRead(place: Place): boolean {
    return (this.search ??= new ReferenceSearch(this.reads)).holds(place);
  }

  /** The formulas that read any of the cells, directly or through others, in the order of cells. */
  *dependentsOf(places: readonly Place[]): Steps<FormulaCell[]> {
    if (this.cells.length === 0 || places.length === 0) return [];
    const search = new ReferenceSearch(this.reads);
    const found = new Set<FormulaCell>();
    let count = 0;
    // A set's iterator reaches what is added on the way.
    for (const list of [places, found]) {
      for (const place of list) {
        for (let read; (read = search.take(place));) {
          if (read.reader) found.add(read.reader);
          if (++count % STEP_CELLS === 0) yield found.size / this.cells.length;
        }
        if (++count % STEP_CELLS === 0) yield found.size / this.cells.length;
      }
    }
    return this.cells.filter((cell) => found.has(cell));
  }

  private addReads(references: readonly Reference[], reader: FormulaCell | undefined): void {
    for (const {top, bottom, left, right, firstSheet, lastSheet} of references)
      this.reads.push({top, bottom, left, right, firstSheet, lastSheet, reader});
  }

  /** The defined names, rules and pivot tables' sources, each with the sheet that it is on. */
  private *outsideCells(): Generator<[Formula, number]> {
    const {names, sheets, pivotSources} = this.workbook;
    for (const [name, meanings] of names) {
      if (PROGRAM_NAME.test(name)) continue;
      for (const text of meanings) if (typeof text === 'string') yield [{text}, 0];
    }
    for (const [sheet, {settings}] of sheets.entries())
      for (const {formula} of settings.rules) yield [formula, sheet];
    for (const text of pivotSources) yield [{text}, 0];
  }
}
