import {type Steps, within} from '../../../steps.js';
import {NONE} from '../sheets/cells.js';
import type {Change} from '../sheets/workbook.js';
import {Cursor} from '../xml/cursor.js';
import {prefixOf, withAttribute} from '../xml/markup.js';
import type {Part} from '../xml/part.js';
import {Splicer} from '../xml/splicer.js';
import {type SharedStrings, StringEdits} from './shared-strings.js';
import type {Worksheet} from './worksheet.js';
import {type CellChange, writeSheet} from './write-sheet.js';

const STEP_CHANGES = 2000;
/** The last elements that the schema puts before `<calcPr>`. */
const BEFORE_CALCULATION = ['sheets', 'functionGroups', 'externalReferences', 'definedNames'];

/** The workbook's part, asking Excel to calculate on loading; undefined if it does already. */
function* askToCalculate(part: Part): Steps<Uint8Array[] | undefined> {
  const cursor = new Cursor(part);
  const out = new Splicer(part);

  let [start, end, tag] = [0, 0, `<${prefixOf(cursor.tag())}calcPr/>`];
  while (cursor.nextChild(1)) {
    if (cursor.is('calcPr')) {
      if (cursor.flag('fullCalcOnLoad')) return undefined;
      [start, end, tag] = [cursor.start, cursor.end, cursor.tag()];
      break;
    }
    if (!BEFORE_CALCULATION.some((name) => cursor.is(name))) continue;
    cursor.close();
    start = end = cursor.end;
  }
  if (end === 0) throw part.damaged();
  out.replace(start, end, withAttribute(tag, 'fullCalcOnLoad', 1));
  return yield* out.finish();
}

function sharedStringOf(sheet: Worksheet, {row, column}: Change): number | undefined {
  const cell = sheet.cells.find(row, column);
  return cell === NONE ? undefined : sheet.stringOf(cell);
}

/** The changes that are left for the sheet itself, after those that rewriting a shared string makes. */
function* cellChanges(
  sheet: Worksheet,
  changes: readonly Change[],
  edits: StringEdits,
): Steps<CellChange[]> {
  const left: CellChange[] = [];
  for (const [i, change] of changes.entries()) {
    const old = sharedStringOf(sheet, change);
    const string = old === undefined ? undefined : edits.numberFor(old, change.text);
    if (string === undefined || change.text === '') left.push(change);
    else if (string !== old) left.push({...change, string});
    if (i % STEP_CHANGES === 0) yield i / changes.length;
  }
  return left;
}

/** See `Workbook.rewrite`. */
export function* writeXlsx(
  workbook: Part,
  sheets: readonly Worksheet[],
  strings: SharedStrings,
  changes: readonly (readonly Change[])[],
  needsCalculation: boolean,
): Steps<Map<string, Uint8Array[]>> {
  const parts = new Map<string, Uint8Array[]>();
  const edits = new StringEdits(strings);
  for (const [i, sheet] of sheets.entries()) {
    for (const [j, change] of changes[i]!.entries()) {
      const string = sharedStringOf(sheet, change);
      if (string !== undefined) edits.countChange(string);
      if (j % STEP_CHANGES === 0) yield 0;
    }
  }
  for (const [i, sheet] of sheets.entries()) {
    const [from, to] = [i / sheets.length / 2, (i + 1) / sheets.length / 2];
    const left = yield* within(from, from, cellChanges(sheet, changes[i]!, edits));
    if (left.length > 0)
      parts.set(sheet.part.name, yield* within(from, to, writeSheet(sheet, left)));
  }
  const newStrings = yield* within(0.5, 1, edits.write());
  if (newStrings) parts.set(strings.part!.name, newStrings);
  const newWorkbook = needsCalculation && (yield* within(1, 1, askToCalculate(workbook)));
  if (newWorkbook) parts.set(workbook.name, newWorkbook);
  return parts;
}
