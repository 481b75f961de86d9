import {difference} from '../../editing/edit.js';
import {firstCapitals, plainI} from '../review/habits/casing-style.js';

export interface Run {
  readonly text: string;
  readonly isMarked: boolean;
}

/** Whether a change gives anything but a capital at the start of each word, as `McBride` does. */
export const isUnusual = (before: string, after: string): boolean =>
  after !== before && plainI(after) !== plainI(firstCapitals(before));

/** The new text, with its unusual capitals and small letters marked. */
export function markChanges(before: string, after: string): Run[] {
  if (!isUnusual(before, after)) return [{text: after, isMarked: false}];
  const expected = plainI(firstCapitals(before.trim().replace(/\s+/g, ' ').normalize()));
  const actual = plainI(after);
  const {start, text: inserted} = difference(expected, actual);
  const isMarked = (from: number, to: number): boolean =>
    expected.length === actual.length
      ? expected.slice(from, to) !== actual.slice(from, to)
      : to > start && from < start + inserted.length;
  const runs: {text: string; isMarked: boolean}[] = [];
  // A letter and its marks are drawn as one, so they are marked as one.
  for (const {0: letter, index} of after.matchAll(/[^]\p{M}*/gu)) {
    const run = {text: letter, isMarked: isMarked(index, index + letter.length)};
    if (runs.at(-1)?.isMarked === run.isMarked) runs.at(-1)!.text += letter;
    else runs.push(run);
  }
  return runs;
}
