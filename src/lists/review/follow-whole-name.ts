// A row may hold a name twice, whole and in parts, as a vCard does. `KVS` is kept in `Ravi KVS`,
// where the rest shows care, but alone in a family name's cell it would become `Kvs`.
import {foldCase} from '../../names/text/fold-case.js';
import type {Column} from '../layout/section.js';
import {type CellReview, cellReview} from './cell-review.js';

const WORD = /[^\s,]+/g;

const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** By their folded form, the words that a whole name keeps as they were typed, beyond doubt. */
function keptWords({before, after, isChanged, doubts, notAName}: CellReview): Map<string, string> {
  // A formula's result, say, is left whatever its case.
  if (notAName) return new Map();
  // In `JO MA` a word that stays in capitals does so by our guess, not by anyone's choice.
  if (isChanged && before === before.toUpperCase()) return new Map();
  const typed = wordsOf(before);
  const doubted = doubts.flatMap(({start, end}) => wordsOf(after.slice(start, end)));
  const kept = wordsOf(after).filter((word) => typed.includes(word) && !doubted.includes(word));
  return new Map(kept.map((word) => [foldCase(word), word]));
}

/** The cell with `kept` spellings, and without the doubts that they settle. */
function following(cell: CellReview, kept: ReadonlyMap<string, string>): CellReview {
  const after = cell.after.replace(WORD, (word) => {
    const spelling = kept.get(foldCase(word));
    return spelling?.length === word.length ? spelling : word;
  });
  if (after === cell.after) return cell;
  const doubts = cell.doubts.filter(
    ({start, end}) => after.slice(start, end) === cell.after.slice(start, end),
  );
  return cellReview(cell.before, after, {doubts, warnings: cell.warnings});
}

/** Keeps the corrections to a name's parts from contradicting what its whole name has kept. */
export function followWholeName(cells: CellReview[], columns: readonly Column[]): void {
  const changed = [...cells.keys()].filter(
    (place) => columns[place]!.part !== 'full' && cells[place]!.isChanged,
  );
  if (changed.length === 0) return;
  for (const whole of cells.filter((_cell, place) => columns[place]!.part === 'full')) {
    const kept = keptWords(whole);
    if (kept.size === 0) continue;
    const partWords = cells.flatMap(({before}, place) =>
      columns[place]!.part === 'full' ? [] : wordsOf(foldCase(before)),
    );
    const wholeWords = wordsOf(foldCase(whole.before));
    const shared = partWords.filter((word) => wholeWords.includes(word));
    // One word in common may be a relative's family name.
    if (shared.length < Math.min(2, partWords.length)) continue;
    for (const place of changed) cells[place] = following(cells[place]!, kept);
  }
}
