// Reads new text into a mask: which characters are literals, which fill slots, and which are left.
import {significantOf} from '../links.js';
import {withAsciiDigits} from './digits.js';
import type {Mask} from './mask.js';

/** Whether a masked text, one character a place, is still acceptable. */
export type HasRoom = (cells: readonly string[]) => boolean;

export interface Fed {
  readonly cells: readonly string[];
  /** What found no place. */
  readonly left: string;
}

const plain = (text: string): string => significantOf(text).toLowerCase();

/** How many of the coming literals `rest` spells out with its first character. */
function literalsTyped(mask: Mask, at: number, rest: readonly string[], eager: boolean): number {
  const [literals, character] = [mask.literalsFrom(at), rest[0]!];
  const found = literals.findIndex((one) => one.toLowerCase() === character.toLowerCase());
  if (!mask.takes(mask.slotFrom(at), character)) return found + 1;
  // It would fill the slot as well, as a 9 would after `+`. What follows must bear it out.
  const [wanted, coming] = [plain(literals.join('')), plain(rest.join(''))];
  return eager && found === 0 && (wanted.startsWith(coming) || coming.startsWith(wanted)) ? 1 : 0;
}

/** Without `eager`, a character that can fill a slot is never taken for a literal. */
export function feed(
  mask: Mask,
  head: readonly string[],
  text: string,
  eager: boolean,
  hasRoom: HasRoom,
): Fed {
  const characters = [...withAsciiDigits(text.normalize())];
  const places = mask.blanks(0).length;
  let [cells, left] = [head, ''];
  for (const [i, character] of characters.entries()) {
    if (cells.length === places) return {cells, left: left + characters.slice(i).join('')};
    const [at, slot] = [cells.length, mask.slotFrom(cells.length)];
    const literals = literalsTyped(mask, at, characters.slice(i, i + places), eager);
    let next: string[] | undefined;
    if (literals > 0) next = [...cells, ...mask.blanks(at, at + literals)];
    else if (mask.takes(slot, character)) next = [...cells, ...mask.blanks(at, slot), character];
    if (next && hasRoom(next)) cells = next;
    else left += character;
  }
  return {cells, left};
}

/** A whole number less the prefix that it brings: `91`, and in a phone number `00` and `0` too. */
function withoutPrefix(mask: Mask, number: string): string {
  const prefix = mask.literalsFrom(0).join('');
  const widgets = prefix.startsWith('+') ? ['00', plain(prefix), '0'] : [plain(prefix)];
  const strip = (rest: string, part: string): string =>
    rest.toLowerCase().startsWith(part) && rest.length - part.length >= mask.slots.length
      ? rest.slice(part.length)
      : rest;
  return widgets.reduce(strip, number);
}

/** Reads a text that starts the field, and so may be a whole value with or without its literals. */
export function feedWhole(mask: Mask, text: string, hasRoom: HasRoom): Fed {
  if (mask.holds(text) && hasRoom([...text])) return {cells: [...text], left: ''};
  const number = significantOf(withAsciiDigits(text.normalize()));
  const bare = withoutPrefix(mask, number);
  if (bare !== number) return feed(mask, [], bare, false, hasRoom);
  const isBareValue = number === text && [...text].length === mask.slots.length;
  return feed(mask, [], text, !isBareValue, hasRoom);
}
