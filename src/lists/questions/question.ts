import type {Section} from '../layout/section.js';

/** The kinds of question, in the order in which they are asked. Each has a file in this folder. */
export const KINDS = ['column', 'convention', 'spelling', 'split', 'duplicate'] as const;
export type QuestionKind = (typeof KINDS)[number];

/**
 * Something to ask the user. It never changes: the answers are kept with the rows, by its key. Keys and
 * choices are stored with unsaved work, so they must mean the same in later releases.
 */
export interface Question {
  readonly kind: QuestionKind;
  /** Equal for all the rows that one answer settles, and different from the keys of other kinds. */
  readonly key: string;
  /** The possible answers. The first is our guess, and must be harmless: Enter chooses it. */
  readonly choices: readonly string[];
  /** How many rows must still raise it for it to be asked. The default is 1. */
  readonly fewestRows?: number;
  /** Whether an answer removes one of the question's rows from the list. */
  removes?(row: number, choice: string): boolean;
  /** For a question about columns: the table's sections after an answer. */
  chooseColumns?(sections: readonly Section[], choice: string): Section[];
  /** For a question that stands for several others: each of those, and what a choice means for it. */
  answerParts?(choice: string): (readonly [Asked, string])[];
}

/** A question with the rows that raise it. */
export interface Asked<Q extends Question = Question> {
  readonly question: Q;
  /** The rows that wait for an answer. */
  readonly rows: ReadonlySet<number>;
  /** The other rows, each with its answer. */
  readonly answers: ReadonlyMap<number, string>;
}

export const isOpen = ({question, rows}: Asked): boolean => rows.size >= (question.fewestRows ?? 1);

/** The rows that an answer is for: those that wait or, to change an answer, all of them. */
export const rowsToAnswer = (asked: Asked): number[] =>
  isOpen(asked) ? [...asked.rows] : [...asked.rows, ...asked.answers.keys()];

/** The different answers that a question was given. There are several if people were answered apart. */
export const givenAnswers = ({answers}: Asked): string[] => [...new Set(answers.values())];

/** The questions that an answer settles, each with its own choice. */
export const partsOf = (asked: Asked, choice: string): (readonly [Asked, string])[] =>
  asked.question.answerParts?.(choice) ?? [[asked, choice]];

export const hasRow = ({rows, answers}: Asked, row: number): boolean =>
  rows.has(row) || answers.has(row);
