import {PLAINLY, figuresOf} from '../parts/word-figures.js';
import type {ComparableName} from './comparable-name.js';
import type {Likeness} from './likeness.js';
import {type Vocabulary, isKnownName} from './vocabulary.js';
import {type WordPair, evidenceOf, pairWords} from './word-pairs.js';

/** How two forms of a name differ, beyond case, accents, titles and punctuation. */
export type Difference = Exclude<Likeness, 'same'> | 'order' | 'more-names';

export interface NameMatch {
  /** The logarithm of how much likelier these two names are for one person than for two. */
  readonly evidence: number;
  readonly differences: readonly Difference[];
}

/** What speaks against one person, on the scale of `evidence`. */
const COSTS = {
  /** `Ann Lee` and `Ann Marie Lee` */
  moreNames: 0.5,
  /** `Ann M. Lee` and `Ann Lee-Ray` */
  moreNamesInBoth: 3,
  /** `Marie Lee` and `Ann Marie Lee` */
  usesMiddleName: 2.5,
  /** `Ana Ruiz` and `Ana Gil Ruiz`, where `Gil` is the first family name */
  usesSecondFamilyName: 1.5,
  /** `Lee Ann` and `Ann Lee` */
  order: 1,
  /** `Ann Hanson` and `Ann Hansen`, which are both known family names */
  slipIsAName: 3,
};

const differ = (a: string, b: string): boolean => a !== b && a !== '' && b !== '';

/** Whether a name has a word that is in no pair, among its given names or among its family names. */
function leftOver(name: ComparableName, paired: number[]): {given: boolean; family: boolean} {
  const places = [...name.words.keys()].filter((place) => !paired.includes(place));
  return {
    given: places.some((place) => place < name.familyStart),
    family: places.some((place) => place >= name.familyStart),
  };
}

/** What the words that only one of the names has cost. The pairs are in the same order in both. */
function costOfLeftOvers(a: ComparableName, b: ComparableName, pairs: WordPair[]): number {
  const [first, last] = [pairs[0]!, pairs.at(-1)!];
  const [inA, inB] = [
    leftOver(
      a,
      pairs.map((pair) => pair.a),
    ),
    leftOver(
      b,
      pairs.map((pair) => pair.b),
    ),
  ];
  if ((inA.given && inB.given) || (inA.family && inB.family)) return Infinity;
  if (first.a >= a.familyStart || first.b >= b.familyStart) return Infinity;
  // A family name may have been taken for a middle name, but `Ann Marie` is not `Ann Marie Lee`.
  const endsInGiven = last.a < a.familyStart || last.b < b.familyStart;
  if (endsInGiven && figuresOf(a.words[last.a]!.key).family <= -PLAINLY) return Infinity;
  const isInBoth = (inA.given || inA.family) && (inB.given || inB.family);
  const skipsFamily =
    (last.a > a.familyStart && !pairs.some((pair) => pair.a === a.familyStart)) ||
    (last.b > b.familyStart && !pairs.some((pair) => pair.b === b.familyStart));
  return (
    (isInBoth ? COSTS.moreNamesInBoth : COSTS.moreNames) +
    (first.a + first.b > 0 ? COSTS.usesMiddleName : 0) +
    (skipsFamily ? COSTS.usesSecondFamilyName : 0)
  );
}

/** What a pair of words costs for its place in the names. */
function costOfPair(a: ComparableName, b: ComparableName, pair: WordPair, isLast: boolean): number {
  const isFamily = pair.a >= a.familyStart && pair.b >= b.familyStart;
  if (pair.likeness === 'nickname') return isFamily ? Infinity : 0;
  if (pair.likeness === 'initial')
    return isLast && a.words[pair.a] !== b.words[pair.b] && a.familyStart > 0 ? Infinity : 0;
  if (pair.likeness !== 'slip') return 0;
  const [one, other] = [a.words[pair.a]!, b.words[pair.b]!];
  if (!isKnownName(one) || !isKnownName(other)) return 0;
  // `Mario` and `Maria` may well share a family name, an address and a birthday.
  return isFamily ? COSTS.slipIsAName : Infinity;
}

/** Undefined if the two cannot be one person's. */
export function compareNames(
  a: ComparableName,
  b: ComparableName,
  vocabulary: Vocabulary,
): NameMatch | undefined {
  if (differ(a.generation, b.generation) || differ(a.sex, b.sex)) return undefined;
  if (a.letters === b.letters && a.words.length > 0) b = a;
  const pairs = pairWords(a.words, b.words);
  const hasMoreNames = pairs.length < Math.max(a.words.length, b.words.length);
  const isReordered = pairs.some((pair, i) => i > 0 && pair.b < pairs[i - 1]!.b);
  if (pairs.length === 0 || (pairs.length === 1 && a !== b)) return undefined;
  if (hasMoreNames && isReordered) return undefined;
  let evidence = isReordered ? -COSTS.order : hasMoreNames ? -costOfLeftOvers(a, b, pairs) : 0;
  const differences = new Set<Difference>();
  for (const pair of pairs) {
    const [one, other] = [a.words[pair.a]!, b.words[pair.b]!];
    evidence += evidenceOf(one, other, pair.likeness, vocabulary);
    evidence -= costOfPair(a, b, pair, pair === pairs.at(-1) && !isReordered);
    if (one !== other) differences.add(pair.likeness as Difference);
  }
  if (isReordered) differences.add('order');
  if (hasMoreNames) differences.add('more-names');
  return evidence > -Infinity ? {evidence, differences: [...differences]} : undefined;
}
