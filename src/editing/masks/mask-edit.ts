import {type Edit, splice} from '../edit.js';
import {type CaretMove, type Field, type Outcome, caretAt, fieldOf} from '../field.js';
import {significantOf} from '../links.js';
import {toOffset, toPosition} from '../offsets.js';
import {type Fed, type HasRoom, feed, feedWhole} from './feed.js';
import {HOLE, type Mask} from './mask.js';

type Cells = readonly string[];
type Fits = (shown: string) => boolean;

/** The positions of the slots that hold something. */
const filled = (mask: Mask, cells: Cells): number[] =>
  mask.slots.filter((at) => mask.takes(at, cells[at] ?? ''));

/**
 * Lets the characters at `tail` in `old` close up behind `head`; null if one finds no slot. One
 * that cannot move up, as a digit cannot into a letter's slot, leaves a hole.
 */
function closeUp(mask: Mask, head: Cells, old: Cells, tail: readonly number[]): Cells | null {
  const cells = [...head];
  for (const from of tail) {
    const [character, next] = [old[from]!, mask.slotFrom(cells.length) ?? Infinity];
    const isOpen = (at: number): boolean => at >= next && at <= Math.max(next, from);
    const slot = mask.slots.find((at) => isOpen(at) && mask.takes(at, character));
    if (slot === undefined) return null;
    cells.push(...mask.blanks(cells.length, slot), character);
  }
  const isAtEnd = filled(mask, cells).at(-1) === mask.slots.at(-1);
  return isAtEnd ? [...cells, ...mask.blanks(cells.length)] : cells;
}

export function formatMasked(mask: Mask, text: string): string {
  return closeUp(mask, feedWhole(mask, text, () => true).cells, [], [])!.join('');
}

/** The typed text of a masked one is its value, so that another mask can take it over. */
function maskedField(mask: Mask, shown: string, anchor: number, caret: number): Field {
  const value = mask.valueOf(shown);
  const typed = formatMasked(mask, value) === shown ? value : shown;
  const selection = {anchor: toOffset(shown, anchor), caret: toOffset(shown, caret)};
  return fieldOf({typed}, shown, selection);
}

export function remask(field: Field, mask: Mask, fits: Fits): Field {
  const shown = formatMasked(mask, field.typed);
  if (shown === field.shown || !fits(shown)) return field;
  const selection = field.selection.caret === 0 ? caretAt(0) : caretAt(shown.length);
  return fieldOf({typed: field.typed}, shown, selection);
}

/** Separators are no loss. Only on their own, and if the mask has none such, are they refused. */
function refusedOf(mask: Mask, {left}: Fed, text: string): string {
  if (left !== text) return significantOf(left);
  const isSeparator = (one: string): boolean =>
    one.trim() === '' || (mask.hasLiteral(one) && significantOf(one) === '');
  return [...left].filter((one) => !isSeparator(one)).join('');
}

/** Feeds `text` in after `before`, or into a hole that ends it. */
function feedAfter(mask: Mask, before: Cells, text: string, eager: boolean, room: HasRoom): Fed {
  const last = filled(mask, before).at(-1);
  if (last === undefined && [...text].length > 1) return feedWhole(mask, text, room);
  const fed = feed(mask, before, text, eager, room);
  const hole = mask.slotFrom((last ?? -1) + 1);
  const endsInHole = hole !== undefined && before[hole] === HOLE;
  return fed.left === text && endsInHole
    ? feed(mask, before.slice(0, hole), text, eager, room)
    : fed;
}

export function editMasked(
  field: Field,
  edit: Edit,
  mask: Mask,
  fits: Fits,
  move: CaretMove,
): Outcome {
  const {shown, selection} = field;
  if (!mask.holds(shown)) {
    const typed = splice(shown, edit);
    const plain = fieldOf({typed}, typed, caretAt(edit.start + edit.text.length));
    return {field: fits(typed) ? remask(plain, mask, fits) : field};
  }
  const old = [...shown];
  const [start, end] = [toPosition(shown, edit.start), toPosition(shown, edit.end)];
  const [before, tail] = [old.slice(0, start), filled(mask, old).filter((at) => at >= end)];
  const hasRoom: HasRoom = (head) => {
    const cells = closeUp(mask, head, old, tail);
    return cells !== null && fits(cells.join(''));
  };
  // After a click into the prefix, a digit is meant for the number.
  const eager = tail.length === 0 || field.typedCaret !== undefined;
  const fed = feedAfter(mask, before, edit.text, eager, hasRoom);
  const refused = refusedOf(mask, fed, edit.text);
  const refusal = refused ? ({text: refused, reason: 'formatter'} as const) : undefined;
  const tookNothing = fed.left === edit.text;
  if (tookNothing && edit.text !== '' && move === 'follow') return {field, refusal};

  // Literals at the end stay only if they have just been typed.
  const head = tookNothing ? before.slice(0, (filled(mask, before).at(-1) ?? -1) + 1) : fed.cells;
  const cells = closeUp(mask, head, old, tail)!;
  const caret = tookNothing ? start : head.length;
  if (move === 'follow') {
    const next = maskedField(mask, cells.join(''), caret, caret);
    return {field: {...next, typedCaret: tookNothing ? undefined : next.typed.length}, refusal};
  }
  const movedTail = filled(mask, cells).slice(-tail.length);
  const carry = (offset: number): number => {
    const position = toPosition(shown, offset);
    const passed = tail.filter((at) => at < position).length;
    if (passed > 0) return movedTail[passed - 1]! + 1;
    return position > end ? caret : Math.min(position, start);
  };
  const [anchor, moved] = [carry(selection.anchor), carry(selection.caret)];
  return {field: maskedField(mask, cells.join(''), anchor, moved), refusal};
}

/** In overwrite mode a key replaces the next slot's character, unless it is the literal there. */
export function overwrittenInMask(field: Field, edit: Edit, mask: Mask): Edit {
  const before = [...field.shown.slice(0, edit.start)];
  const {cells} = feed(mask, before, edit.text, field.typedCaret !== undefined, () => true);
  const replaces = filled(mask, cells).length > filled(mask, before).length;
  return {...edit, end: replaces ? toOffset(field.shown, cells.length) : edit.start};
}
