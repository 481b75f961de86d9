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
export function runsOf(word: string): string[] {
  const [padded, runs] = [`_${word}_`, [] as string[]];
  for (let at = 0; at < word.length; at++) runs.push(padded.slice(at, at + 3));
  return runs;
}

export const learntOdds = once(
  (): LetterOdds =>
    new Map(
      LETTER_RUNS.flatMap(([odds, runs]) => runs.split(/\s+/).map((run) => [run, odds] as const)),
    ),
);

/** Above 0 for words that look like names; 0 for an alphabet that we have not learnt. */
export function nameLikeness(words: readonly string[], odds: LetterOdds): number {
  let [sum, count] = [0, 0];
  for (const word of words) {
    for (const run of runsOf(word)) sum += odds.get(run) ?? 0;
    count += word.length;
  }
  return sum / Math.max(1, count);
}
