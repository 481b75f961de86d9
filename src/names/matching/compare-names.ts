import {PLAINLY, figuresOf} from '../parts/word-figures.js';
import type {ComparableName} from './comparable-name.js';
import {type Likeness, areTwoGivenNames} from './likeness.js';
import type {Vocabulary} from './vocabulary.js';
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
};

const differ = (a: string, b: string): boolean => a !== b && a !== '' && b !== '';

/** What is left of a name beside the words at the `paired` places. */
interface LeftOver {
  readonly given: boolean;
  readonly family: boolean;
  readonly firstFamily: boolean;
  /** Whether the paired words lack what a person needs: a given name, and then a family name. */
  readonly isTooMuch: boolean;
}

function leftOver({words, familyStart}: ComparableName, paired: number[]): LeftOver {
  const places = [...words.keys()].filter((place) => !paired.includes(place));
  const last = paired.at(-1)!;
  // A family name may have been taken for a middle name, but `Ann Marie` is not `Ann Marie Lee`.
  const endsInGiven = last < familyStart && figuresOf(words[last]!.key).family <= -PLAINLY;
  return {
    given: places.some((place) => place < familyStart),
    family: places.some((place) => place >= familyStart),
    firstFamily: last > familyStart && places.includes(familyStart),
    isTooMuch: paired[0]! >= familyStart || endsInGiven,
  };
}

/** What the words that only one of the names has cost. The pairs are in the same order in both. */
function costOfLeftOvers(a: ComparableName, b: ComparableName, pairs: WordPair[]): number {
  const [placesInA, placesInB] = [pairs.map((pair) => pair.a), pairs.map((pair) => pair.b)];
  const both = [leftOver(a, placesInA), leftOver(b, placesInB)];
  const isConflict = both.every(({given}) => given) || both.every(({family}) => family);
  if (isConflict || both.some(({isTooMuch}) => isTooMuch)) return Infinity;
  return (
    (both.every(({given, family}) => given || family) ? COSTS.moreNamesInBoth : COSTS.moreNames) +
    (placesInA[0]! + placesInB[0]! > 0 ? COSTS.usesMiddleName : 0) +
    (both.some(({firstFamily}) => firstFamily) ? COSTS.usesSecondFamilyName : 0)
  );
}

/** What it costs that one name has its family name first: `Lee Ann`, and `Ann Lee` or `Ann Marie Lee`. */
function costOfOrder(a: ComparableName, b: ComparableName, pairs: WordPair[]): number {
  // `Ana Gil Ruiz` is not `Ana Ruiz Gil`: only the start may move to the end.
  const turns = pairs.filter((pair, i) => pair.b < pairs.at(i - 1)!.b).length;
  if (turns > 1) return Infinity;
  const [longer, side] = a.words.length > b.words.length ? [a, 'a' as const] : [b, 'b' as const];
  if (pairs.length === longer.words.length) return COSTS.order;
  const places = pairs.map((pair) => pair[side]);
  const lacksOnlyMiddleNames =
    pairs.length === Math.min(a.words.length, b.words.length) &&
    longer.familyStart > 0 &&
    [0, longer.words.length - 1].every((place) => places.includes(place));
  return lacksOnlyMiddleNames ? COSTS.order + COSTS.moreNamesInBoth : Infinity;
}

/** Whether two alike words can be one in their places: family names have no short forms. */
function fits(a: ComparableName, b: ComparableName, pair: WordPair): boolean {
  const [one, other] = [a.words[pair.a]!, b.words[pair.b]!];
  const isFamily = pair.a >= a.familyStart && pair.b >= b.familyStart;
  if (pair.likeness === 'slip') return isFamily || !areTwoGivenNames(one, other);
  return !isFamily || one.sound === other.sound;
}

/** Undefined if the two cannot be one person's. */
export function compareNames(
  a: ComparableName,
  b: ComparableName,
  vocabulary: Vocabulary,
): NameMatch | undefined {
  if (differ(a.generation, b.generation) || differ(a.sex, b.sex)) return undefined;
  // They differ at most in where their words are parted.
  if (a.letters === b.letters) b = a;
  const pairs = pairWords(a.words, b.words);
  if (pairs.length < (a === b ? 1 : 2) || !pairs.every((pair) => fits(a, b, pair)))
    return undefined;
  const hasMoreNames = pairs.length < Math.max(a.words.length, b.words.length);
  const isReordered = pairs.some((pair, i) => i > 0 && pair.b < pairs[i - 1]!.b);
  const cost = isReordered
    ? costOfOrder(a, b, pairs)
    : hasMoreNames
      ? costOfLeftOvers(a, b, pairs)
      : 0;
  if (cost === Infinity) return undefined;
  let evidence = -cost;
  const differences = new Set<Difference>();
  for (const pair of pairs) {
    const [one, other] = [a.words[pair.a]!, b.words[pair.b]!];
    evidence += evidenceOf(one, other, pair.likeness, vocabulary);
    if (one !== other) differences.add(pair.likeness as Difference);
  }
  if (isReordered) differences.add('order');
  if (hasMoreNames) differences.add('more-names');
  return {evidence, differences: [...differences]};
}
