import type {Name} from '../casing/base/name.js';
import type {Casing} from '../text/casing.js';

/** Another way to write some words of a name. */
export interface Variant {
  /** The first word that it changes. */
  readonly index: number;
  readonly casings: readonly Casing[];
  /** Whether it takes I for the other of i and ı. */
  readonly otherI?: true;
  /** How often it is the right one, from 0 to 1. */
  readonly chance: number;
}

/** The words from `first` to `last`, and the other ways to write them. */
export interface WordSpan {
  readonly first: number;
  readonly last: number;
  readonly variants: readonly Variant[];
  readonly doubtful: boolean;
}

/** The chance given to what no figure measures, and the rules could not decide. */
export const EVEN = 0.5;

/** Where a question about a word starts: it shows all of `Ki-moon`, not only `moon`. */
export function startOfCompound({words}: Name, index: number): number {
  const {before} = words[index]!;
  return index > 0 && (before === 'hyphen' || before === 'apostrophe') ? index - 1 : index;
}
