// Reads new text into a pattern: which characters are literals, which fill slots, and which are left.
import {significantOf} from '../../links.js';
import {withAsciiDigits} from '../digits.js';
import {isPhone, plain, withoutPrefix} from './prefixes.js';
import type {Slots} from './slots.js';

/** A text, one character a place. */
export type Cells = readonly string[];

/** Whether the start of a text is still acceptable. */
export type HasRoom = (cells: Cells) => boolean;

export interface Fed {
  readonly cells: Cells;
  /** What found no place. */
  readonly left: string;
}

/** How many of the coming literals `rest` spells out with its first character. */
function literalsTyped(slots: Slots, at: number, rest: string, eager: boolean): number {
  const [literals, key] = [slots.literalsFrom(at), [...rest][0]!];
  const character = withAsciiDigits(key).toLowerCase();
  const found = literals.findIndex((one) => one.toLowerCase() === character);
  if (slots.fit(slots.slotFrom(at), key) === undefined) return found + 1;
  // It would fill the slot as well, as a 9 would after `+`. What follows must bear it out.
  const [wanted, coming] = [plain(literals.join('')), plain(withAsciiDigits(rest))];
  return eager && found === 0 && (wanted.startsWith(coming) || coming.startsWith(wanted)) ? 1 : 0;
}

/** Without `eager`, a character that can fill a slot is never taken for a literal. */
export function feed(slots: Slots, head: Cells, text: string, eager: boolean, room: HasRoom): Fed {
  const keys = [...text.normalize()];
  const places = slots.blanks(0).length;
  let [cells, left] = [head, ''];
  for (const [i, key] of keys.entries()) {
    if (cells.length === places) return {cells, left: left + keys.slice(i).join('')};
    const [at, slot] = [cells.length, slots.slotFrom(cells.length)];
    const literals = literalsTyped(slots, at, keys.slice(i, i + places).join(''), eager);
    const character = slots.fit(slot, key);
    let next: string[] | undefined;
    if (literals > 0) next = [...cells, ...slots.blanks(at, at + literals)];
    else if (character !== undefined) next = [...cells, ...slots.blanks(at, slot), character];
    if (next && room(next)) cells = next;
    else left += key;
  }
  return {cells, left};
}

/**
 * Whether a text would fill the pattern, but has its separators in other places: `2024-02-01` for
 * `##/##/####`. Phone numbers, and any that only spaces divide, are grouped in many ways.
 */
function hasOtherGroups(slots: Slots, text: string): boolean {
  const sizes = (text.match(/[\p{L}\p{N}]+/gu) ?? []).map((group) => [...group].length);
  return (
    sizes.length === slots.groups.length &&
    sizes.reduce((sum, size) => sum + size, 0) === slots.positions.length &&
    sizes.some((size, i) => size !== slots.groups[i]!.length) &&
    [...'/.:-'].some((separator) => slots.hasLiteral(separator)) &&
    !isPhone(slots)
  );
}

/** Reads a text that starts the field, and so may be a whole value with or without its literals. */
export function feedWhole(slots: Slots, text: string, room: HasRoom): Fed {
  if (slots.holds(text) && room([...text])) return {cells: [...text], left: ''};
  const bare = withoutPrefix(slots, text);
  if (bare === null || hasOtherGroups(slots, text)) return {cells: [], left: text};
  if (bare !== undefined) return feed(slots, [], bare, false, room);
  const isBareValue = significantOf(text) === text && [...text].length === slots.positions.length;
  return feed(slots, [], text, !isBareValue, room);
}

/** Whether something is left that belongs in a slot, so that the rest would be a wrong value. */
export function isCutShort(slots: Slots, {left}: Fed): boolean {
  return [...new Set(left)].some((one) => slots.fitsAnywhere(one));
}
