// How much a word looks like a name, by its runs of three letters.
import {once} from '../../../names/text/once.js';
import {LETTER_RUNS} from './letters.generated.js';

/** For each run, the logarithm of how much commoner it is in names than in other cells. */
export type LetterOdds = ReadonlyMap<string, number>;

const OTHER_LETTERS = 'абвгдежзиклмнопрстуфхцчшщъыьэюяієґјљњћђџαβγδεζηθικλμνξοπρστυφχψω';
const IN_LATIN =
  `a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch  y  e yu ya i ye g j lj nj c
dj dz a v g d e z i th i k l m n x o p r s t y f ch ps o`.split(/\s/);

/** A folded Cyrillic or Greek word in Latin letters, as most of the names that we know are. */
export const romanise = (word: string): string =>
  word.replace(/[α-ґ]/g, (letter) => IN_LATIN[OTHER_LETTERS.indexOf(letter)] ?? letter);

/** `ann` has `_an`, `ann` and `nn_`. */
export const runsOf = (word: string): string[] =>
  Array.from({length: word.length}, (_none, i) => `_${word}_`.slice(i, i + 3));

export const learntOdds = once(
  (): LetterOdds =>
    new Map(
      LETTER_RUNS.flatMap(([odds, runs]) => runs.split(/\s+/).map((run) => [run, odds] as const)),
    ),
);

/** Above 0 for words that look like names; 0 for an alphabet that we have not learnt. */
export function nameLikeness(words: readonly string[], odds: LetterOdds): number {
  const runs = words.flatMap(runsOf);
  return runs.reduce((sum, run) => sum + (odds.get(run) ?? 0), 0) / Math.max(1, runs.length);
}
