// What the values of one column look like, taken together.
import {isFamiliar} from '../cells/person-or-thing.js';
import {type LetterOdds, nameLikeness} from '../words/letters.js';
import {TRAITS_AGAINST, TRAITS_FOR, type Trait, type Value, valueOf} from './traits.js';

const MAX_VALUES = 60;

export interface Profile {
  /** The number of distinct values. */
  readonly count: number;
  /** The share of them with each trait. */
  readonly shares: Readonly<Record<Trait, number>>;
  /** The shares with any trait against a person, with several words, and with one odd word in common. */
  readonly against: number;
  readonly severalWords: number;
  readonly sharedWord: number;
  /** The share of the cells that repeat another. */
  readonly repeats: number;
  /** How name-like the letters are, on average. */
  readonly letters: number;
}

const NO_SHARES = Object.fromEntries(
  [...TRAITS_AGAINST, ...TRAITS_FOR].map((trait) => [trait, 0]),
) as Record<Trait, number>;

/** How many more values have the commonest word that is no familiar name: `County`, `FC`, `Casa`. */
function countSharedWord(values: readonly Value[]): number {
  const counts = new Map<string, number>();
  for (const {words} of values)
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const shared = [...counts].filter(([word]) => !isFamiliar(word));
  return Math.max(1, ...shared.map(([, count]) => count)) - 1;
}

export function profile(cells: readonly string[], odds: LetterOdds): Profile {
  const filled = cells.filter(Boolean).slice(0, MAX_VALUES);
  const distinct = [...new Set(filled)];
  const values = distinct.map(valueOf).filter(({saysNothing}) => !saysNothing);
  const possible = values.filter(({isAgainst}) => !isAgainst);
  const ofAll = (count: number): number => count / Math.max(1, values.length);
  const shares = {...NO_SHARES};
  for (const {traits} of values) for (const trait of traits) shares[trait]++;
  for (const trait in shares) shares[trait as Trait] = ofAll(shares[trait as Trait]);
  return {
    count: values.length,
    shares,
    against: ofAll(values.length - possible.length),
    severalWords: ofAll(values.filter(({hasSeveral}) => hasSeveral).length),
    sharedWord: ofAll(countSharedWord(possible)),
    repeats: (filled.length - distinct.length) / Math.max(1, filled.length),
    letters: ofAll(possible.reduce((sum, {words}) => sum + nameLikeness(words, odds), 0)),
  };
}
