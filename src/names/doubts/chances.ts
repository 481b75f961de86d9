import {once} from '../text/once.js';
import {readWeights} from '../text/weights.js';
import {Word} from '../text/words.js';
import type {CasingOption} from './ambiguity.js';
import {PLAIN_WORDS, RATES} from './rates.generated.js';

// A weight is the natural logarithm of the factor by which a feature multiplies an option's odds of
// being the right one.
const weights = once(() => readWeights(RATES));

/** An option's odds of being the right one. */
export const oddsOf = (option: CasingOption): number =>
  (option.odds ??= Math.exp(
    option.features.reduce((sum, feature) => sum + (weights().get(feature) ?? 0), 0),
  ));

/** The odds of all of an ambiguity's options, by which one's odds become its chance, from 0 to 1. */
export function totalOdds(options: readonly CasingOption[]): number {
  let total = 0;
  for (let i = 0; i < options.length; i++) total += oddsOf(options[i]!);
  return total;
}

/** A guess that is wrong more often than this is doubtful. */
export const TOLERATED_RISK = 0.04;

const plainWords = once(() => new Set(PLAIN_WORDS.split(/\s/)));

/** Whether a word is common, and always has just its first capital. */
export const isAlwaysPlain = (word: Word): boolean => plainWords().has(word.key);
