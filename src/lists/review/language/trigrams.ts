// Tells a list's language by how often its names have each run of three letters.
import {foldCase} from '../../../names/text/fold-case.js';

/** What sets one language's names apart from a mixture of all. */
export interface LanguageProfile {
  readonly code: string;
  /** By weight, the trigrams that have it: the logarithm of how much commoner they are here. */
  readonly trigrams: Readonly<Record<number, string>>;
  /** The weight of all others, which is below zero. */
  readonly otherWeight: number;
  /** The mean weight of a trigram in this language's names. */
  readonly usualWeight: number;
}

const FEWEST_NAMES = 10;
/** How near a list must come to a language's usual weight. One that is half in it comes to less. */
const LEAST_FIT = 0.25;
/** The total weight by which it must lead the next language, and no language at all. */
const LEAST_LEAD = 20;

/** Capitals often lose their accents, so the trigrams have none. Each accented letter counts by itself. */
export function trigramsOf(name: string): string[] {
  const folded = foldCase(name);
  const trigrams: string[] = folded.match(/[ß-ɏḀ-ỿə]/g) ?? [];
  for (const word of folded
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/\p{L}{2,}/gu) ?? [])
    for (let at = 0; at < word.length; at++) trigrams.push(`_${word}_`.slice(at, at + 3));
  return trigrams;
}

/** A function that gives the code of the language that some distinct names clearly have. */
export function languageFinder(
  profiles: readonly LanguageProfile[],
): (names: readonly string[]) => string | undefined {
  const weights = profiles.map(
    ({trigrams}) =>
      new Map(
        Object.entries(trigrams).flatMap(([weight, list]) =>
          list.split(/\s+/).map((trigram) => [trigram, Number(weight)] as const),
        ),
      ),
  );
  return (names) => {
    if (names.length < FEWEST_NAMES) return undefined;
    const trigrams = names.flatMap(trigramsOf);
    const [best, next] = profiles
      .map((profile, i) => ({
        profile,
        total: trigrams.reduce(
          (sum, trigram) => sum + (weights[i]!.get(trigram) ?? profile.otherWeight),
          0,
        ),
      }))
      .sort((a, b) => b.total - a.total);
    const {profile, total} = best!;
    const isClear =
      total - Math.max(0, next!.total) >= LEAST_LEAD &&
      total >= LEAST_FIT * profile.usualWeight * trigrams.length;
    return isClear ? profile.code : undefined;
  };
}
