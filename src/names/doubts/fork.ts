import type {Casing} from '../text/casing.js';

/** One way to case a stretch of words. */
export interface Option {
  readonly casings: readonly Casing[];
  /** What is known of this way here, as keys to the table of rates. */
  readonly traits: readonly string[];
  /** Its odds of being the right way, once they have been looked up. */
  odds?: number;
}

/** A stretch of words, from `index` on, that people case in more than one way. */
export interface Fork {
  readonly kind: 'prefix' | 'particle' | 'hyphen' | 'apostrophe' | 'initials';
  readonly index: number;
  readonly options: readonly Option[];
}

export function sameCasings(a: readonly Casing[], b: readonly Casing[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, readonly Option[]>();

/** The options for all that `id` says of a fork. A table meets the same few again and again. */
export function rememberOptions(id: string, make: () => readonly Option[]): readonly Option[] {
  let options = remembered.get(id);
  if (!options) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(id, (options = make()));
  }
  return options;
}
