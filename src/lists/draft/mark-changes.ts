import {difference} from '../../editing/edit.js';
import {lowerCase} from '../../names/text/fold-case.js';

export interface Run {
  readonly text: string;
  readonly isMarked: boolean;
}

const WORD_START = /(?<![\p{L}\p{M}])\p{L}/gu;

/** What any program would make of a text. A change to this needs nobody's eye. */
const firstCapitals = (text: string): string =>
  lowerCase(text)
    .replaceAll('i\u0307', 'i')
    .replace(WORD_START, (letter) => letter.toUpperCase());

/** İ and ı are the capital and the small letter of their own pairs. */
const plainI = (text: string): string => text.replaceAll('İ', 'I').replaceAll('ı', 'i');

/** Whether a change goes beyond first capitals. */
export const isUnusual = (before: string, after: string): boolean =>
  after !== before && plainI(after) !== plainI(firstCapitals(before));

/** The new text, with those letters marked that first capitals do not explain. */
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
