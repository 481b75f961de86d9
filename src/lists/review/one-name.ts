// The cells of a person are joined, judged as one name, and taken apart again. The rules change only
// case and white space, so each cell gets back as many words as it gave.
import {type NameJudgement, judge} from '../../names/explain.js';
import {type NameRules, tidy} from '../../names/rules.js';
import {lowerCase} from '../../names/text/fold-case.js';
import type {Doubt, NamePart} from '../../names/text/types.js';
import {mayBeBrand} from '../layout/cells/not-a-person.js';
import type {Column, ColumnPart} from '../layout/section.js';
import {type CellDoubt, type CellReview, NONE, cellReview} from './cell-review.js';
import {showsCare} from './evidence.js';

/** A cell that is not blank. */
export interface Piece {
  /** Its place among the name columns. */
  readonly place: number;
  readonly part: ColumnPart;
  readonly before: string;
  /** With its white space tidied. */
  readonly text: string;
}

export const pieceOf = (place: number, part: ColumnPart, before: string): Piece => ({
  place,
  part,
  before,
  text: tidy(before),
});

export const joined = (pieces: readonly Piece[]): string =>
  pieces.reduce((all, {text}) => (all ? `${all} ${text}` : text), '');

/** How much of a name the pieces hold. */
export function partOf(pieces: readonly Piece[]): NamePart {
  const [first, last] = [pieces[0]!.part, pieces[pieces.length - 1]!.part];
  if (first === 'particle' || first === 'family') return 'family';
  return last === 'given' || last === 'middle' || last === 'particle' ? 'given' : 'full';
}

function spacesIn(text: string, start = 0, end = text.length): number {
  let spaces = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 0x20) spaces++;
  return spaces;
}

/** Where the stretch of `name` ends that starts at `start` and has as many words as `text`. */
function endOfWords(name: string, start: number, text: string): number {
  let end = start - 1;
  for (let words = spacesIn(text) + 1; words > 0; words--) {
    end = name.indexOf(' ', end + 1);
    if (end < 0) return name.length;
  }
  return end;
}

function doubtsBetween(
  name: string,
  doubts: readonly Doubt[],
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

/** A title is judged before the name, and a suffix after it and a comma, without a say in it. */
export function reviewAffix(piece: Piece, name: string, rules: NameRules): CellReview {
  if (name === '') return reviewAt(judge(piece.text, rules.knowledge, 'full'), 0, piece);
  // The name is put in the case of the affix, so that its own care does not vouch for `JR`.
  const like = showsCare(piece.text)
    ? name
    : piece.text === lowerCase(piece.text)
      ? lowerCase(name)
      : name.toUpperCase();
  if (piece.part === 'title')
    return reviewAt(judge(`${piece.text} ${like}`, rules.knowledge, 'full'), 0, piece);
  const judgement = judge(`${like}, ${piece.text}`, rules.knowledge, 'full');
  return reviewAt(judgement, endOfWords(judgement.name, 0, name) + 1, piece);
}

/** `judgement` with another text of the same length at `start`, about which there is no doubt. */
function overruled(
  {name, doubts, warnings}: NameJudgement,
  start: number,
  text: string,
): NameJudgement {
  const end = start + text.length;
  return {
    name: name.slice(0, start) + text + name.slice(end),
    doubts: doubts.filter((doubt) => doubt.end <= start || doubt.start >= end),
    warnings,
  };
}

/** What a column's part says about its cell, where the rules, seeing only words, took it for another. */
function byColumn(piece: Piece, result: string, rules: NameRules): string | undefined {
  const {part, text} = piece;
  if (part === 'particle') {
    const isGuess = rules.knowledge.lexicon.language.mixedOrigins && !showsCare(text);
    return isGuess ? lowerCase(text) : undefined;
  }
  // The family name `MA` is no degree, and the initial `Y` no conjunction.
  const mustBeName =
    part === 'middle' ? text.length === 1 : part === 'family' && !text.includes(' ');
  return mustBeName && !showsCare(result)
    ? rules.format(text, part === 'family' ? part : 'given')
    : undefined;
}

/** A name that is all in one cell. */
export function judgeCell(piece: Piece, column: Column, rules: NameRules): NameJudgement {
  const {text} = piece;
  const judgement = judge(text, rules.knowledge, partOf([piece]));
  const {name, doubts, warnings} = judgement;
  const isOpen =
    doubts.length === 0 && text !== name && mayBeBrand(text, column) && text === text.toUpperCase();
  return isOpen
    ? {name, warnings, doubts: [{start: 0, end: name.length, spellings: [name, text]}]}
    : judgement;
}

/** `isSpelled` tells whether the user's spellings had a hand in the name, which nothing overrules. */
export function judgePieces(
  pieces: readonly Piece[],
  rules: NameRules,
  isSpelled: (text: string, part: NamePart) => boolean,
): NameJudgement {
  const [text, part] = [joined(pieces), partOf(pieces)];
  let judgement: NameJudgement = judge(text, rules.knowledge, part);
  for (let i = 0, start = 0; i < pieces.length; i++) {
    const end = endOfWords(judgement.name, start, pieces[i]!.text);
    const result = judgement.name.slice(start, end);
    const other = byColumn(pieces[i]!, result, rules);
    const isNews = other !== result || pieces[i]!.part === 'particle';
    if (other?.length === result.length && isNews && !isSpelled(text, part))
      judgement = overruled(judgement, start, other);
    start = end + 1;
  }
  return judgement;
}
