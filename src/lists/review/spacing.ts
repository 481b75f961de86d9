// The rules give a name with single spaces. A cell keeps its line breaks, its tabs and any other white
// space that is not an ordinary space.
import {type CellReview, cellReview} from './cell-review.js';

const WORD = /[^\s\x85]+/g;
const LINE = /[^\n-\r\x85\u2028\u2029]+/g;
const SPECIAL_SPACE = /[^\S ]|\x85/;

export const hasLineBreak = (text: string): boolean => /[\n-\r\x85\u2028\u2029]/.test(text);

/** The lines of a cell that are not blank. */
export const linesOf = (text: string): string[] =>
  (text.match(LINE) ?? []).filter((line) => line.trim() !== '');

/** One review from those of a cell's `linesOf`. It is left alone as a whole only if every line is. */
export function joinLines(before: string, lines: readonly CellReview[]): CellReview {
  if (lines.length === 0) return cellReview(before, before);
  const {notAName} = lines[0]!;
  if (lines.every((line) => line.notAName)) return cellReview(before, before, {notAName});
  // A line that was left alone has its own spaces still.
  let after = '';
  const doubts = lines.flatMap((line) => {
    const shift = after.length;
    after += `${(line.after.match(WORD) ?? []).join(' ')} `;
    return line.doubts.map((doubt) => ({
      ...doubt,
      start: doubt.start + shift,
      end: doubt.end + shift,
    }));
  });
  return cellReview(before, after.slice(0, -1), {
    doubts,
    warnings: lines.flatMap((line) => line.warnings),
  });
}

/** The review with the cell's own white space put back. With `onlyCase`, nothing but the case differs. */
export function withSpacing(review: CellReview, onlyCase: boolean): CellReview {
  const {before, after, warnings} = review;
  if (!review.isChanged || !(onlyCase || SPECIAL_SPACE.test(before))) return review;
  const [typed, gaps] = [before.match(WORD) ?? [], before.split(WORD)];
  const gapAt = (i: number): string => {
    if (onlyCase || SPECIAL_SPACE.test(gaps[i]!)) return gaps[i]!;
    return i === 0 || i === typed.length ? '' : ' ';
  };
  // A formula tells a composed accent from a letter and its mark.
  const form = (text: string, i: number): string =>
    onlyCase && typed[i] !== typed[i]!.normalize() ? text.normalize('NFD') : text;
  const spaced = (text: string): string =>
    text.split(' ').reduce((all, word, i) => all + gapAt(i) + form(word, i), '');
  const doubts = review.doubts.map((doubt) => ({
    ...doubt,
    start: spaced(after.slice(0, doubt.start)).length,
    end: spaced(after.slice(0, doubt.end)).length,
  }));
  return cellReview(before, spaced(after) + gapAt(typed.length), {doubts, warnings});
}
