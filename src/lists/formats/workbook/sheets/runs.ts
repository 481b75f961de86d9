import {Alignment} from '../../../../editing/alignment.js';

/** A piece of a cell's text in one formatting, and where it is written. */
export interface Run {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export const textOf = (runs: readonly Run[]): string =>
  runs.length === 1 ? runs[0]!.text : runs.map(({text}) => text).join('');

/** For a position in the old text, the one in the new text that is among the same letters. */
export function positionsIn(text: string, old: string): (position: number) => number {
  const alignment = new Alignment(old, text);
  return (position) => {
    if (position <= 0) return 0;
    return position >= old.length ? text.length : alignment.shownAt(position, Infinity);
  };
}

/** The new text, cut so that each letter stays in its run. */
export function splitAmongRuns(text: string, runs: readonly Run[]): string[] {
  if (runs.length === 1) return [text];
  const moved = positionsIn(text, textOf(runs));
  let [oldEnd, end] = [0, 0];
  return runs.map((run, i) => {
    const start = end;
    oldEnd += run.text.length;
    end = i === runs.length - 1 ? text.length : Math.max(start, moved(oldEnd));
    return text.slice(start, end);
  });
}
