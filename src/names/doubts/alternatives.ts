import type {Name} from '../casing/base/name.js';
import {normalize} from '../text/normalize.js';
import type {Doubt} from '../text/types.js';
import {writeStretch} from '../text/write.js';
import {findForks} from './forks.js';
import {findGuesses} from './guesses.js';
import type {Stretch, Variant} from './stretch.js';
import {weighFork} from './weigh.js';

// Each alternative is a whole name, so without a limit their size would be quadratic.
const MOST_ALTERNATIVES = 8;

const likeliest = (variants: readonly Variant[]): Variant[] =>
  [...variants].sort((a, b) => b.chance - a.chance).slice(0, MOST_ALTERNATIVES);

/** The words from `first` to `last`, as a variant writes it. */
function written(text: string, name: Name, variant: Variant, first: number, last: number): string {
  const changed = name.words.slice(variant.index, variant.index + variant.casings.length);
  const chosen = changed.map(({casing, turkic}) => ({casing, turkic}));
  changed.forEach((word, i) => {
    word.casing = variant.casings[i]!;
    if (variant.otherI) word.turkic = !word.turkic;
  });
  const result = writeStretch(text, name.words.slice(first, last + 1));
  changed.forEach((word, i) => Object.assign(word, chosen[i]));
  return result;
}

/** One question for each run of doubtful stretches that share a word. */
function joinOverlaps(stretches: readonly Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const stretch of stretches) {
    const previous = joined.at(-1);
    if (!previous || previous.last < stretch.first) joined.push(stretch);
    else {
      const variants = likeliest([...previous.variants, ...stretch.variants]);
      joined[joined.length - 1] = {
        ...previous,
        last: Math.max(previous.last, stretch.last),
        variants,
      };
    }
  }
  return joined;
}

/** The doubts of a name, which was written as `guess`. */
export function doubtsOf(
  text: string,
  name: Name,
  guess: string,
  stretches: readonly Stretch[],
): Doubt[] {
  // Composing a recased letter with its mark can shorten the name.
  let [from, to] = [0, 0];
  const offsetOf = (at: number): number => {
    to += normalize(guess.slice(from, at)).length;
    from = at;
    return to;
  };
  return joinOverlaps(stretches.filter(({doubtful}) => doubtful)).map(({first, last, variants}) => {
    const [start, end] = [name.words[first]!.start, name.words[last]!.end];
    const others = likeliest(variants).map((variant) => written(text, name, variant, first, last));
    const spellings = [guess.slice(start, end), ...others].map((spelling) => normalize(spelling));
    return {start: offsetOf(start), end: offsetOf(end), spellings: [...new Set(spellings)]};
  });
}

/** The other plausible spellings of a name, which was written as `guess`. */
export function alternativesOf(
  text: string,
  name: Name,
  guess: string,
  stretches: readonly Stretch[],
): string[] {
  return likeliest(stretches.flatMap(({variants}) => variants)).map((variant) => {
    const [first, last] = [variant.index, variant.index + variant.casings.length - 1];
    const changed = written(text, name, variant, first, last);
    return guess.slice(0, name.words[first]!.start) + changed + guess.slice(name.words[last]!.end);
  });
}

/** All in a name that could be written otherwise, from left to right. */
export function findStretches(text: string, name: Name): Stretch[] {
  const measured = findForks(name).map((fork) => weighFork(name, fork));
  return [...measured, ...findGuesses(name, text)].sort((a, b) => a.first - b.first);
}
