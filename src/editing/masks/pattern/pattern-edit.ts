import type {Edit} from '../../edit.js';
import type {CaretMove, Field, Selection} from '../../field.js';
import {significantOf} from '../../links.js';
import {toPosition} from '../../offsets.js';
import type {Fits} from '../mask.js';
import {type Cells, type Fed, type HasRoom, feed, feedWhole, isCutShort} from './feed.js';
import {afterTypedPrefix, isInternational} from './prefixes.js';
import type {Slots} from './slots.js';

export interface PatternEdited {
  /** Undefined if nothing changes. The selection counts cells. */
  readonly next?: {readonly cells: Cells; readonly selection: Selection; readonly typesOn: boolean};
  readonly refused: string;
}

/**
 * Lets the characters at `tail` in `old` close up behind `head`; null if one finds no slot. None
 * moves up past a slot of another kind, as a letter would past a digit's: that leaves a hole.
 */
export function closeUp(
  slots: Slots,
  head: Cells,
  old: Cells,
  tail: readonly number[],
): Cells | null {
  const cells = [...head];
  for (const from of tail) {
    const slot = slots.slotFrom(Math.max(cells.length, slots.startOfKind(from)));
    if (!slots.takes(slot, old[from]!)) return null;
    cells.push(...slots.blanks(cells.length, slot), old[from]!);
  }
  const isAtEnd = slots.filled(cells).at(-1) === slots.positions.at(-1);
  return isAtEnd ? [...cells, ...slots.blanks(cells.length)] : cells;
}

/** Separators are no loss. Only on their own, and if the pattern has none such, are they refused. */
function refusedOf(slots: Slots, {left}: Fed, text: string): string {
  if (left !== text) return significantOf(left);
  const isSeparator = (one: string): boolean =>
    one.trim() === '' || (slots.hasLiteral(one) && significantOf(one) === '');
  return [...left].filter((one) => !isSeparator(one)).join('');
}

/** Feeds `text` in after `before`, or into a hole that ends it. */
function feedAfter(slots: Slots, before: Cells, text: string, eager: boolean, room: HasRoom): Fed {
  const last = slots.filled(before).at(-1);
  if (last === undefined && toPosition(text) > 1) return feedWhole(slots, text, room);
  const fed = feed(slots, before, text, eager, room);
  const hole = slots.slotFrom((last ?? -1) + 1);
  const endsInHole = hole !== undefined && before[hole] === slots.hole;
  return fed.left === text && endsInHole
    ? feed(slots, before.slice(0, hole), text, eager, room)
    : fed;
}

/** A key that is typed on at the end of the text may say what the keys before it were. */
function feedNextKey(slots: Slots, before: Cells, key: string, room: HasRoom): Fed {
  const value = afterTypedPrefix(slots, slots.valueOf(before.join('')), key);
  if (value !== undefined) return feed(slots, slots.literalsFrom(0), value, false, room);
  const fed = feedAfter(slots, before, key, true, room);
  // After a typed `+`, a digit that is not the pattern's starts another country's code.
  const isCodeDue =
    isInternational(slots) &&
    before.length > 0 &&
    slots.filled(before).length === 0 &&
    /\d/.test(slots.literalsFrom(before.length).join(''));
  return isCodeDue && slots.filled(fed.cells).length > 0 ? {cells: before, left: key} : fed;
}

export function editPattern(
  slots: Slots,
  {shown, selection, typedCaret}: Field,
  edit: Edit,
  fits: Fits,
  move: CaretMove,
): PatternEdited {
  const {text} = edit;
  const old = [...shown];
  const [start, end] = [toPosition(shown, edit.start), toPosition(shown, edit.end)];
  const [before, tail] = [old.slice(0, start), slots.filled(old).filter((at) => at >= end)];
  const roomBy =
    (test: Fits): HasRoom =>
    (head) => {
      const cells = closeUp(slots, head, old, tail);
      return cells !== null && test(cells.join(''));
    };
  // After a click into the prefix, a digit is meant for the number.
  const eager = tail.length === 0 || typedCaret !== undefined;
  const feedBy = (test: Fits): Fed => feedAfter(slots, before, text, eager, roomBy(test));
  if (
    toPosition(text) > 1 &&
    isCutShort(
      slots,
      feedBy(() => true),
    )
  )
    return {refused: text};

  const isNextKey =
    move === 'follow' && typedCaret !== undefined && start === old.length && toPosition(text) === 1;
  const fed = isNextKey ? feedNextKey(slots, before, text, roomBy(fits)) : feedBy(fits);
  const refused = refusedOf(slots, fed, text);
  const tookNothing = fed.left === text;
  if (tookNothing && text !== '' && move === 'follow') return {refused};

  // Literals at the end stay only if they have just been typed.
  const head = tookNothing ? before.slice(0, (slots.filled(before).at(-1) ?? -1) + 1) : fed.cells;
  const cells = closeUp(slots, head, old, tail)!;
  const caret = tookNothing ? start : head.length;
  const movedTail = slots.filled(cells).slice(-tail.length);
  const carry = (offset: number): number => {
    if (move === 'follow') return caret;
    const position = toPosition(shown, offset);
    const passed = tail.filter((at) => at < position).length;
    if (passed > 0) return movedTail[passed - 1]! + 1;
    return position > end ? caret : Math.min(position, start);
  };
  const moved = {anchor: carry(selection.anchor), caret: carry(selection.caret)};
  return {next: {cells, selection: moved, typesOn: move === 'follow' && !tookNothing}, refused};
}
