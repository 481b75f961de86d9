import {type Steps, within} from '../../../steps.js';
import type {SaveNote} from '../../save-note.js';
import type {Formulas} from '../formulas/formulas.js';
import type {Place} from '../sheets/address.js';
import type {Change} from '../sheets/workbook.js';
import type {EditedCell} from './edited-cell.js';
import {effectsOnFormulas} from './formula-effects.js';
import {noteOn} from './notes.js';
import {noteOldCopies} from './old-copies.js';

const STEP_CELLS = 5000;

type Placed = Change & Place;

const compare = (a: Placed, b: Placed): number =>
  a.sheet - b.sheet || a.row - b.row || a.column - b.column;

/** Two lists in the order of sheets and cells, as one such list for each sheet. */
function* mergeBySheet(
  sheetCount: number,
  a: readonly Placed[],
  b: readonly Placed[],
): Steps<Change[][]> {
  const sheets = Array.from({length: sheetCount}, (): Change[] => []);
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = j === b.length || (i < a.length && compare(a[i]!, b[j]!) < 0) ? a[i++]! : b[j++]!;
    sheets[next.sheet]!.push(next);
    if ((i + j) % STEP_CELLS === 0) yield 1;
  }
  return sheets;
}

/** The parts that the edits change, by name. `edited` is in the order of sheets and cells. */
export function* editedParts(
  formulas: Formulas,
  edited: readonly EditedCell[],
  onNote: (note: SaveNote) => void,
): Steps<Map<string, Uint8Array[]>> {
  if (edited.length === 0) return new Map();
  const {workbook} = formulas;
  const {needsCalculation, results, notes} = yield* within(
    0,
    0.3,
    effectsOnFormulas(formulas, edited),
  );
  const copies = yield* within(0.3, 0.3, noteOldCopies(formulas, edited));
  const changes = yield* within(0.3, 0.3, mergeBySheet(workbook.sheets.length, edited, results));
  const isProtected = workbook.sheets.filter(
    ({settings}, i) => settings.isProtected && changes[i]!.some(({isResult}) => !isResult),
  );
  for (const note of [
    ...notes,
    ...copies,
    ...noteOn('protected-sheet', isProtected, ({name}) => name),
  ])
    onNote(note);
  return yield* within(0.3, 1, workbook.rewrite(changes, needsCalculation));
}
