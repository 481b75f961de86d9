// The rules change only case, so every result for a tidy text has the same words in the same order.
// These helpers put one name together from several results, word by word.
import type {NameJudgement} from '../../../names/explain.js';
import type {Doubt} from '../../../names/text/types.js';

/** A doubt about the words from `first` to `last`, each of its spellings as those whole words. */
export interface WordDoubt {
  readonly first: number;
  readonly last: number;
  readonly spellings: readonly (readonly string[])[];
  /** How many characters of its first and last word it leaves out: `Smith-` of `Smith-MacKay`. */
  readonly margins: readonly [number, number];
  readonly shares?: readonly number[];
}

const wordAt = (name: string, offset: number): number =>
  name.slice(0, offset).split(' ').length - 1;

export function wordDoubtsOf({name, doubts}: NameJudgement): WordDoubt[] {
  return doubts.map(({start, end, spellings, shares}) => {
    const before = name.slice(name.lastIndexOf(' ', start) + 1, start);
    const after = name.slice(end).split(' ', 1)[0]!;
    return {
      first: wordAt(name, start),
      last: wordAt(name, end),
      spellings: spellings.map((spelling) => (before + spelling + after).split(' ')),
      margins: [before.length, after.length],
      shares,
    };
  });
}

/** The name of these words. Each doubt's guess is what they say, and of two that overlap the first stays. */
export function judgementOf(
  words: readonly string[],
  wordDoubts: readonly WordDoubt[],
  warnings: NameJudgement['warnings'],
): NameJudgement {
  const doubts: Doubt[] = [];
  if (wordDoubts.length === 0) return {name: words.join(' '), doubts, warnings};
  const offsetOf = (word: number): number =>
    words.slice(0, word).reduce((sum, {length}) => sum + length + 1, 0);
  for (const {first, last, spellings, margins, shares} of [...wordDoubts].sort(
    (a, b) => a.first - b.first,
  )) {
    const cut = (some: readonly string[]): string =>
      some.join(' ').slice(margins[0], -margins[1] || undefined);
    const [guess, given] = [cut(words.slice(first, last + 1)), spellings.map(cut)];
    const all = [...new Set([guess, ...given])];
    const start = offsetOf(first) + margins[0];
    const hasLostItsChoice = all.length === 1 && given.length > 1;
    if (hasLostItsChoice || start < (doubts.at(-1)?.end ?? 0)) continue;
    const known = shares && all.map((spelling) => shares[given.indexOf(spelling)] ?? 0);
    doubts.push({start, end: start + guess.length, spellings: all, shares: known});
  }
  return {name: words.join(' '), doubts, warnings};
}
