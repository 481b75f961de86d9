// The cells of a person are joined, judged as one name, and taken apart again. The rules change only
// case and white space, so each cell gets back as many words as it gave.
import type {NameJudgement} from '../../names/explain.js';
import {tidy} from '../../names/rules.js';
import type {NamePart} from '../../names/text/types.js';
import type {Column, ColumnPart} from '../layout/section.js';
import {type CellDoubt, type CellReview, NONE, cellReview} from './cell-review.js';
import type {ColumnHabit} from './habits/column-habit.js';
import type {CountedDoubt} from './habits/own-spellings.js';

/** A column of names, with what its values say as a whole. */
export interface NameColumn extends Column {
  readonly habit: ColumnHabit;
}

/** A cell that is not blank. */
export interface Piece {
  /** Its place among the name columns. */
  readonly place: number;
  readonly column: NameColumn;
  readonly before: string;
  /** With its white space tidied. */
  readonly text: string;
  /** What it becomes in any name, if it `isOrdinary`. */
  readonly ordinary: string | undefined;
}

export const pieceOf = (
  place: number,
  column: NameColumn,
  {before, after, isOrdinary}: CellReview,
): Piece => ({
  place,
  column,
  before,
  text: tidy(before),
  ordinary: isOrdinary ? after : undefined,
});

export const joined = (pieces: readonly Piece[]): string =>
  pieces.reduce((all, {text}) => (all ? `${all} ${text}` : text), '');

/** How much of a name lies in the columns from one part to another. */
export function partBetween(first: ColumnPart, last: ColumnPart): NamePart {
  if (first === 'particle' || first === 'family') return 'family';
  return last === 'given' || last === 'middle' || last === 'particle' ? 'given' : 'full';
}

export const partOf = (pieces: readonly Piece[]): NamePart =>
  partBetween(pieces[0]!.column.part, pieces[pieces.length - 1]!.column.part);

function spacesIn(text: string, start = 0, end = text.length): number {
  let spaces = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 0x20) spaces++;
  return spaces;
}

/** Where the stretch of `name` ends that starts at `start` and has as many words as `text`. */
export function endOfWords(name: string, start: number, text: string): number {
  let end = start - 1;
  for (let words = spacesIn(text) + 1; words > 0; words--) {
    end = name.indexOf(' ', end + 1);
    if (end < 0) return name.length;
  }
  return end;
}

function doubtsBetween(
  name: string,
  doubts: readonly CountedDoubt[],
  start: number,
  end: number,
): CellDoubt[] {
  return doubts
    .filter((doubt) => doubt.start < end && doubt.end > start)
    .map((doubt) => ({
      start: Math.max(doubt.start, start) - start,
      end: Math.min(doubt.end, end) - start,
      spellings: doubt.spellings,
      person: name,
      uses: doubt.uses,
      shares: doubt.shares,
      firstWord: spacesIn(name, doubt.start, start),
      endWord: doubt.end > end ? spacesIn(name, doubt.start, end) + 1 : undefined,
    }));
}

/** The review of the piece that starts at `start` in the judgement's name. */
export function reviewAt(
  {name, doubts, warnings}: NameJudgement,
  start: number,
  {before, text}: Piece,
): CellReview {
  const end = endOfWords(name, start, text);
  return cellReview(before, name.slice(start, end), {
    doubts: doubts.length > 0 ? doubtsBetween(name, doubts, start, end) : NONE,
    warnings:
      warnings.length > 0 ? warnings.filter((warning) => text.includes(warning.text)) : NONE,
  });
}
