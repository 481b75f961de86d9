import {once} from '../text/once.js';
import {SPELLING_COUNTS} from './rates.generated.js';

/** Fewer people than this say too little about how common a spelling is. */
export const LEAST_PEOPLE = 8;

const counts = once(() => {
  const entries = SPELLING_COUNTS.split(/\s/).map((entry) => entry.split('='));
  return new Map(entries.map(([key, times]) => [key!, Number(times)]));
});

/** A particle is counted for each language, and a single word as a given and as a family name. */
export const countKeyOf = (spelling: string, language: string, given: boolean): string =>
  spelling.includes(' ')
    ? `${language}:${spelling.replaceAll(' ', '_')}`
    : `${given ? 'given' : 'family'}:${spelling}`;

/** How common each spelling is among the real names that were counted, if enough of them were. */
export function sharesOf(
  spellings: readonly string[],
  language: string,
  given: boolean,
): number[] | undefined {
  const seen = spellings.map((one) => counts().get(countKeyOf(one, language, given)) ?? 0);
  const total = seen.reduce((sum, times) => sum + times, 0);
  return total >= LEAST_PEOPLE ? seen.map((times) => times / total) : undefined;
}
