import {LIKENESSES, type Likeness, likenessOf} from './likeness.js';
import type {NameWord, Vocabulary} from './vocabulary.js';

/** Two words that may be one, by their places in two names. */
export interface WordPair {
  readonly a: number;
  readonly b: number;
  readonly likeness: Likeness;
}

/** How unusual it is for one person's name to vary so. Like all evidence, each is a logarithm of odds. */
const COSTS = {same: 0, spelling: 1.5, nickname: 1, slip: 4.5};
const INITIAL_EVIDENCE = 1.5;

/** The evidence that two alike words give for one person. */
export function evidenceOf(
  a: NameWord,
  b: NameWord,
  likeness: Likeness,
  vocabulary: Vocabulary,
): number {
  if (likeness === 'initial') return INITIAL_EVIDENCE;
  // Two people may share the commoner word, or the rarer one may be a name in its own right.
  const one = vocabulary.rarity(a);
  const other = vocabulary.rarity(b);
  return Math.min(one, other, Math.max(one, other) - COSTS[likeness]);
}

/** Pairs each word with at most one of the other name's, the closest first. */
export function pairWords(a: readonly NameWord[], b: readonly NameWord[]): WordPair[] {
  const alike: WordPair[] = [];
  a.forEach((one, i) =>
    b.forEach((other, j) => {
      const likeness = likenessOf(one, other);
      if (likeness) alike.push({a: i, b: j, likeness});
    }),
  );
  alike.sort((x, y) => LIKENESSES.indexOf(x.likeness) - LIKENESSES.indexOf(y.likeness));
  const pairs: WordPair[] = [];
  for (const pair of alike)
    if (pairs.every((taken) => taken.a !== pair.a && taken.b !== pair.b)) pairs.push(pair);
  return pairs.sort((x, y) => x.a - y.a);
}

/**
 * The most evidence that the words of two undivided names can give. Dividing a name takes much longer
 * than this, and most pairs of names end here.
 */
export function mostEvidence(
  a: readonly NameWord[],
  b: readonly NameWord[],
  vocabulary: Vocabulary,
): number {
  let [sum, count] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    let best = 0;
    for (let j = 0; j < b.length; j++) {
      const likeness = likenessOf(a[i]!, b[j]!);
      if (likeness) best = Math.max(best, evidenceOf(a[i]!, b[j]!, likeness, vocabulary));
    }
    sum += best;
    if (best > 0) count++;
  }
  return count >= Math.min(2, a.length, b.length) ? sum : -Infinity;
}
