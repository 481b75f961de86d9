// Where a cell ends, in a file's units. Papa Parse gives values rather than places, and takes several
// times as long as this; the specs hold the two to the same results.
import {CR, LF} from '../../encoding/codec.js';

export const [QUOTE, SPACE] = [0x22, 0x20];
const TAB = 0x09;

/** The quote at the start of a cell is never closed. */
export const OPEN = -1;
/** Text follows a cell's closing quote. */
export const MALFORMED = -2;

const endsCell = (unit: number | undefined, separator: number): boolean =>
  unit === separator || unit === LF || unit === CR || unit === undefined;

export function bareCellEnd(units: Uint8Array, start: number, separator: number): number {
  let at = start;
  for (const {length} = units; at < length; at++) {
    const unit = units[at]!;
    if (unit === separator || (unit <= CR && (unit === LF || unit === CR))) break;
  }
  return at;
}

function quotedCellEnd(units: Uint8Array, opening: number, separator: number): number {
  // As in `"Bud" Abbott`, which is text.
  let mayBeNickname = true;
  for (let at = opening + 1; at < units.length; at++) {
    if (units[at] !== QUOTE) mayBeNickname &&= !endsCell(units[at], separator);
    else if (units[at + 1] === QUOTE) {
      at++;
      mayBeNickname = false;
    } else {
      let end = at + 1;
      while (units[end] === SPACE || (units[end] === TAB && separator !== TAB)) end++;
      if (endsCell(units[end], separator)) return end;
      const isNickname = mayBeNickname && at > opening + 1 && units[end] !== QUOTE;
      return isNickname ? bareCellEnd(units, end, separator) : MALFORMED;
    }
  }
  return OPEN;
}

/** The place of the separator or line end after the cell at `start`; or `OPEN` or `MALFORMED`. */
export function cellEnd(units: Uint8Array, start: number, separator: number): number {
  let first = start;
  while (first < units.length && units[first] === SPACE) first++;
  return first < units.length && units[first] === QUOTE
    ? quotedCellEnd(units, first, separator)
    : bareCellEnd(units, first, separator);
}

/** How many lines end between two places. */
export function linesIn(units: Uint8Array, start: number, end: number): number {
  let lines = 0;
  for (let at = start; at < end; at++)
    if (units[at] === LF || (units[at] === CR && units[at + 1] !== LF)) lines++;
  return lines;
}
