import type {Casing} from '../text/casing.js';

/** One way to case a span of words. */
export interface CasingOption {
  readonly casings: readonly Casing[];
  /** Its features, which are keys to the table of rates. */
  readonly features: readonly string[];
  /** Its odds of being the right way, once they have been looked up. */
  odds?: number;
}

/** A span of words, from `index` on, that people case in more than one way. */
export interface Ambiguity {
  readonly kind: 'prefix' | 'particle' | 'hyphen' | 'apostrophe' | 'initials';
  readonly index: number;
  readonly options: readonly CasingOption[];
}

export function sameCasings(a: readonly Casing[], b: readonly Casing[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

const MOST_REMEMBERED = 20_000;
const remembered = new Map<string, readonly CasingOption[]>();

/** Caches options under an `id` that holds all they depend on, as a table repeats the same few. */
export function rememberOptions(
  id: string,
  make: () => readonly CasingOption[],
): readonly CasingOption[] {
  let options = remembered.get(id);
  if (!options) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(id, (options = make()));
  }
  return options;
}
