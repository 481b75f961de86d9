// "MacDonald or Macdonald?": one question for each word or run of words whose capitals are a guess.
import {
  type CellDoubt,
  type CellReview,
  answered,
  concernsCell,
  shareOf,
} from '../review/cell-review.js';
import type {Asked, Question} from './question.js';

/** Its choices are spellings, and any other spelling that the user types is an answer too. */
export interface SpellingQuestion extends Question {
  readonly kind: 'spelling';
  /** That of the first row to raise it, for what is known of its spellings. */
  readonly doubt: CellDoubt;
}

export const WORD = /[\p{L}\p{M}]+/gu;

export const isSpelling = (asked: Asked): asked is Asked<SpellingQuestion> =>
  asked.question.kind === 'spelling';

export function keyOf({spellings}: Pick<CellDoubt, 'spellings'>): string {
  return [spellings[0], ...spellings.slice(1).sort()].join('\n');
}

export function spellingQuestions(cells: readonly CellReview[]): SpellingQuestion[] {
  const questions: SpellingQuestion[] = [];
  for (const {doubts} of cells)
    for (const doubt of doubts)
      questions.push({kind: 'spelling', key: keyOf(doubt), choices: doubt.spellings, doubt});
  return questions;
}

/** The cell with those doubts settled for which `answerTo` has a spelling. */
export function settled(
  cell: CellReview,
  answerTo: (doubt: CellDoubt) => string | undefined,
): CellReview {
  const doubt = cell.doubts.find((one) => answerTo(one) !== undefined);
  return doubt ? settled(answered(cell, doubt, answerTo(doubt)!), answerTo) : cell;
}

/** A row's cells with its answers applied. A cell that they do not concern is returned itself. */
export const withAnswers = (
  cells: readonly CellReview[],
  answers: ReadonlyMap<string, string>,
): CellReview[] => cells.map((cell) => settled(cell, (doubt) => answers.get(keyOf(doubt))));

/** The answers, by key, that would turn a cell into `text`; undefined if no answers would. */
export function answersThatGive(cell: CellReview, text: string): Map<string, string> | undefined {
  const answers = new Map<string, string>();
  for (const doubt of cell.doubts.filter(concernsCell)) {
    const typed = text.slice(doubt.start, doubt.end);
    const spelling = doubt.spellings.find((one) => shareOf(doubt, one) === typed);
    answers.set(keyOf(doubt), spelling ?? doubt.spellings[0]!);
  }
  return withAnswers([cell], answers)[0]!.after === text ? answers : undefined;
}
