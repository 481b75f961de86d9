// The rules change only case, so every result for a tidy text has the same words in the same order.
// These helpers put one name together from several results, word by word.
import type {NameJudgement} from '../../../names/explain.js';
import type {Doubt} from '../../../names/text/types.js';

const SPACE = 0x20;

/** A doubt about the words from `first` to `last`, each of its spellings as those whole words. */
export interface WordDoubt {
  readonly first: number;
  readonly last: number;
  readonly spellings: readonly (readonly string[])[];
  /** How many characters of its first and last word it leaves out: `Smith-` of `Smith-MacKay`. */
  readonly margins: readonly [number, number];
  readonly shares?: readonly number[];
}

// For a few short words, these two take a fraction of the time of `split` and `join`.

export function wordsIn(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++)
    if (at === text.length || text.charCodeAt(at) === SPACE) {
      words.push(text.substring(start, at));
      start = at + 1;
    }
  return words;
}

function textOf(words: readonly string[]): string {
  let text = words[0] ?? '';
  for (let i = 1; i < words.length; i++) text += ` ${words[i]}`;
  return text;
}

const wordAt = (name: string, offset: number): number => wordsIn(name.slice(0, offset)).length - 1;

export function wordDoubtsOf({name, doubts}: NameJudgement): WordDoubt[] {
  return doubts.map(({start, end, spellings, shares}) => {
    const before = name.slice(name.lastIndexOf(' ', start) + 1, start);
    const after = wordsIn(name.slice(end))[0]!;
    return {
      first: wordAt(name, start),
      last: wordAt(name, end),
      spellings: spellings.map((spelling) => wordsIn(before + spelling + after)),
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
  if (wordDoubts.length === 0) return {name: textOf(words), doubts, warnings};
  const offsetOf = (word: number): number =>
    words.slice(0, word).reduce((sum, {length}) => sum + length + 1, 0);
  for (const {first, last, spellings, margins, shares} of [...wordDoubts].sort(
    (a, b) => a.first - b.first,
  )) {
    const cut = (some: readonly string[]): string =>
      textOf(some).slice(margins[0], -margins[1] || undefined);
    const [guess, given] = [cut(words.slice(first, last + 1)), spellings.map(cut)];
    const all = [...new Set([guess, ...given])];
    const start = offsetOf(first) + margins[0];
    const hasLostItsChoice = all.length === 1 && given.length > 1;
    if (hasLostItsChoice || start < (doubts.at(-1)?.end ?? 0)) continue;
    const known = shares && all.map((spelling) => shares[given.indexOf(spelling)] ?? 0);
    doubts.push({start, end: start + guess.length, spellings: all, shares: known});
  }
  return {name: textOf(words), doubts, warnings};
}
