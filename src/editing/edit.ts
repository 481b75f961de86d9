import {splitsCharacter} from './offsets.js';

/** Replaces a range with `text`. Offsets count UTF-16 units. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const NO_EDIT: Edit = {start: 0, end: 0, text: ''};

export function splice(value: string, {start, end, text}: Edit): string {
  return value.slice(0, start) + text + value.slice(end);
}

/** Where a plain entry leaves a position after an edit. */
export function shift(position: number, {start, end, text}: Edit): number {
  return position > end ? position - (end - start) + text.length : Math.min(position, start);
}

/** The reverse of `shift`. */
export function unshift(position: number, {start, end, text}: Edit): number {
  return position > start ? Math.max(start, position - text.length) + (end - start) : position;
}

/** The smallest edit that turns one text into the other. */
export function difference(from: string, to: string): Edit {
  const shorter = Math.min(from.length, to.length);
  let start = 0;
  while (start < shorter && from[start] === to[start]) start++;
  if (splitsCharacter(from, start)) start--;
  let tail = 0;
  while (tail < shorter - start && from[from.length - 1 - tail] === to[to.length - 1 - tail])
    tail++;
  if (splitsCharacter(from, from.length - tail)) tail--;
  return {start, end: from.length - tail, text: to.slice(start, to.length - tail)};
}
