import {type Area, around, parseArea} from '../sheets/address.js';
import {type NamedTable, type SheetSettings, define, ruleOver} from '../sheets/workbook.js';
import type {Cursor} from '../xml/cursor.js';
import type {OdsSheet} from './ods-sheet.js';
import {excelFormula, excelRange, splitRange} from './open-formula.js';

const FIRST_CELL = parseArea('A1')!;

const areaIn = (range = ''): Area | undefined => parseArea(splitRange(range).area);

/** What a document says besides its cells: names, rules, filters and pivot tables. */
export class DocumentSettings {
  readonly names = new Map<string, (string | NamedTable)[]>();
  readonly pivotSources: string[] = [];
  comparesCase = true;
  private readonly validations = new Map<string | undefined, {condition: string; base: Area}>();
  private readonly sheetIndexes = new Map<string | undefined, number>();
  /** Those of the sheet whose filter is being read. */
  private filtered: SheetSettings | undefined;

  /** `sheets` grows while the document is read. */
  constructor(private readonly sheets: readonly OdsSheet[]) {}

  get hasValidations(): boolean {
    return this.validations.size > 0;
  }

  /** Notes the element at the cursor, if it is one of these. */
  read(cursor: Cursor): void {
    const attribute = (name: string): string => cursor.attribute(`table:${name}`) ?? '';
    if (cursor.is('calculation-settings'))
      this.comparesCase = cursor.flag('table:case-sensitive', true);
    else if (cursor.is('named-range'))
      define(this.names, attribute('name'), excelRange(attribute('cell-range-address')));
    else if (cursor.is('named-expression'))
      define(this.names, attribute('name'), excelFormula(attribute('expression')));
    else if (cursor.is('content-validation')) {
      const base = areaIn(attribute('base-cell-address')) ?? FIRST_CELL;
      this.validations.set(attribute('name'), {
        condition: excelFormula(attribute('condition')),
        base,
      });
    } else if (cursor.is('database-range'))
      this.addDatabaseRange(attribute('name'), attribute('target-range-address'));
    else if (cursor.is('filter-condition') || cursor.is('filter-set-item'))
      this.filtered?.filterValues.push(attribute('value'));
    else if (cursor.is('source-cell-range')) {
      this.filtered = undefined;
      this.pivotSources.push(excelRange(attribute('cell-range-address')));
    } else if (cursor.is('conditional-format')) this.readConditionalFormat(cursor);
  }

  /** Gives each sheet the rules that its cells name. Call it when all sheets have been read. */
  finish(): void {
    for (const {validatedAreas, settings} of this.sheets) {
      for (const [name, area] of validatedAreas) {
        const {condition = '', base = area} = this.validations.get(name) ?? {};
        settings.rules.push(ruleOver(area, base, condition, condition.includes('is-in-list')));
      }
    }
  }

  private addDatabaseRange(name: string, range: string): void {
    for (let i = this.sheetIndexes.size; i < this.sheets.length; i++)
      this.sheetIndexes.set(this.sheets[i]!.name, i);
    const [sheet, area] = [this.sheetIndexes.get(splitRange(range).sheets[0]), areaIn(range)];
    this.filtered = sheet === undefined ? undefined : this.sheets[sheet]!.settings;
    if (sheet === undefined || !area) return;
    define(this.names, name, {sheet, area, headers: []});
    this.filtered!.sortedAreas.add(area);
  }

  /** This element is LibreOffice's own, and so are its attributes. */
  private readConditionalFormat(cursor: Cursor): void {
    const ranges = cursor.attribute('*:target-range-address')?.match(/(?:'[^']*'|[^\s'])+/g) ?? [];
    const areas = ranges.flatMap((range) => areaIn(range) ?? []);
    for (const {level} = cursor; cursor.nextChild(level) && areas.length > 0;) {
      const base = areaIn(cursor.attribute('*:base-cell-address')) ?? areas[0]!;
      const condition = excelFormula(cursor.attribute('*:value') ?? '');
      this.sheets
        .at(-1)
        ?.settings.rules.push(ruleOver(areas.reduce(around), base, condition, false));
    }
  }
}
