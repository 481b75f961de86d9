import type {Steps} from '../../../steps.js';
import type {SaveNote} from '../../save-note.js';
import {CellSet} from '../formulas/cell-set.js';
import {type Expression, partsOf, referencesOf} from '../formulas/expression.js';
import type {Formulas} from '../formulas/formulas.js';
import {type Reference, isKnown, onSheets} from '../formulas/references.js';
import {areaText} from '../sheets/address.js';
import {TEXT} from '../sheets/cells.js';
import type {EditedCell} from './edited-cell.js';
import {noteOn} from './notes.js';

const STEP_CELLS = 1000;

/** The values that a list names itself: `"Ann,Bob"` in xlsx, and `"Ann";"Bob"` in ods. */
const itemsOf = (list: Expression): string[] =>
  partsOf(list).flatMap((part) =>
    part.kind === 'text' ? [part.text, ...part.text.split(',')] : [],
  );

/** Finds where a workbook keeps copies of the edited cells' old texts. */
class OldCopies {
  private readonly changed = new CellSet();
  private readonly spellings = new Set<string>();
  private readonly rangesSearched = new Map<string, boolean>();

  constructor(private readonly formulas: Formulas) {}

  *notes(edited: readonly EditedCell[]): Steps<SaveNote[]> {
    const {sheets, pivotSources} = this.formulas.workbook;
    const touched = new Set<number>();
    for (const [i, cell] of edited.entries()) {
      if (cell.before === '') continue;
      touched.add(cell.sheet);
      this.changed.add(cell);
      if (cell.before.trim() !== cell.text) this.spellings.add(cell.before.trim());
      if (i % STEP_CELLS === 0) yield 0;
    }
    const filtered = [...touched].filter((sheet) =>
      this.hasOld(sheets[sheet]!.settings.filterValues),
    );
    const pivoted = pivotSources
      .flatMap((text) => referencesOf(this.formulas.parser.parse({text}, 0, 1)))
      .filter((source) => isKnown(source) && this.changed.meets(source))
      .map(({firstSheet}) => firstSheet);
    const nameOf = (sheet: number): string => sheets[sheet]!.name;
    return [
      ...noteOn('old-validation', yield* this.findLists(), (address) => address),
      ...noteOn('old-filter', filtered, nameOf),
      ...noteOn('old-pivot-table', [...new Set(pivoted)], nameOf),
    ];
  }

  private hasOld(texts: readonly string[]): boolean {
    return texts.some((text) => this.spellings.has(text.trim()));
  }

  /** The addresses of the cells whose list of allowed values has an old text. */
  private *findLists(): Steps<string[]> {
    const {workbook, parser} = this.formulas;
    const found: string[] = [];
    for (const [sheet, {name, settings}] of workbook.sheets.entries()) {
      for (const {area, formula} of settings.rules.filter(({isList}) => isList)) {
        const list = parser.parse(formula, sheet, area.top);
        let isOld = this.hasOld(itemsOf(list));
        if (this.changed.meets(onSheets(area, sheet)))
          for (const range of referencesOf(list).filter(isKnown))
            isOld ||= yield* this.rangeHasOld(range);
        if (isOld) found.push(`${name}!${areaText(area)}`);
        yield 1;
      }
    }
    return found;
  }

  /** Whether a cell that stays as it is, on a hidden sheet say, has an old text. */
  private *rangeHasOld({firstSheet: sheet, top, bottom, left, right}: Reference): Steps<boolean> {
    const key = [sheet, top, bottom, left, right].join();
    if (this.rangesSearched.has(key)) return this.rangesSearched.get(key)!;
    const source = this.formulas.workbook.sheets[sheet]!;
    const {cells} = source;
    let isOld = false;
    for (
      let row = cells.rowFrom(top), end = cells.rowFrom(bottom + 1);
      row < end && !isOld;
      row++
    ) {
      for (let cell = cells.firstCell(row); cell < cells.firstCell(row + 1); cell++) {
        const column = cells.column(cell);
        if (column < left || column > right || cells.kind(cell) !== TEXT) continue;
        if (!this.changed.has({sheet, line: cells.line(row), column}))
          isOld ||= this.hasOld([source.text(cell)]);
      }
      if (row % STEP_CELLS === 0) yield 1;
    }
    this.rangesSearched.set(key, isOld);
    return isOld;
  }
}

/** Notes on the lists of allowed values, filters and pivot tables that keep a name's old spelling. */
export function* noteOldCopies(
  formulas: Formulas,
  edited: readonly EditedCell[],
): Steps<SaveNote[]> {
  const {sheets, pivotSources} = formulas.workbook;
  const hasAny = sheets.some(
    ({settings}) => settings.rules.length + settings.filterValues.length > 0,
  );
  return hasAny || pivotSources.length > 0 ? yield* new OldCopies(formulas).notes(edited) : [];
}
