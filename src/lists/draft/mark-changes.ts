import {difference} from '../../editing/edit.js';
import {firstCapitals, plainI} from '../review/habits/casing-style.js';

export interface Run {
  readonly text: string;
  readonly isMarked: boolean;
}

/** Spaces are left out, since a cell may keep its own or have them tidied. */
const comparable = (text: string): string => plainI(text).replace(/\s+/g, '');

/** What a text becomes if every word merely starts with a capital. */
const usualFor = (before: string): string => comparable(firstCapitals(before.normalize()));

/** Whether a change gives anything but a capital at the start of each word, as `McBride` does. */
export const isUnusual = (before: string, after: string): boolean =>
  after !== before && comparable(after) !== usualFor(before);

/** The new text, with its unusual capitals and small letters marked. */
export function markChanges(before: string, after: string): Run[] {
  if (!isUnusual(before, after)) return [{text: after, isMarked: false}];
  const [expected, actual] = [usualFor(before), comparable(after)];
  const {start, text: inserted} = difference(expected, actual);
  const isMarked = (from: number, to: number): boolean =>
    expected.length === actual.length
      ? expected.slice(from, to) !== actual.slice(from, to)
      : to > start && from < start + inserted.length;
  const runs: {text: string; isMarked: boolean}[] = [];
  let at = 0;
  // A letter and its accents are drawn as one, so they are marked as one.
  for (const [letter] of after.matchAll(/[^]\p{M}*/gu)) {
    const run = {text: letter, isMarked: isMarked(at, (at += comparable(letter).length))};
    if (runs.at(-1)?.isMarked === run.isMarked) runs.at(-1)!.text += letter;
    else runs.push(run);
  }
  return runs;
}
