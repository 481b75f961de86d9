import {type Name, startsGivenName} from '../casing/base/name.js';
import {normalize} from '../text/normalize.js';
import type {Doubt} from '../text/types.js';
import {writeSpan} from '../text/write.js';
import {sharesOf} from './shares.js';
import type {WordSpan, Variant} from './word-span.js';

// Each alternative is a whole name, so without a limit their size would be quadratic.
const MOST_ALTERNATIVES = 8;

const likeliest = (variants: readonly Variant[]): readonly Variant[] =>
  variants.length < 2
    ? variants
    : variants
        .slice()
        .sort((a, b) => b.chance - a.chance)
        .slice(0, MOST_ALTERNATIVES);

/** The words from `first` to `last`, as a variant writes it. */
function written(
  text: string,
  {words}: Name,
  variant: Variant,
  first: number,
  last: number,
): string {
  const casings = variant.casings.slice();
  const swap = (): void => {
    for (let i = 0; i < casings.length; i++) {
      const word = words[variant.index + i]!;
      const {casing} = word;
      word.casing = casings[i]!;
      casings[i] = casing;
      if (variant.otherI) word.turkic = !word.turkic;
    }
  };
  swap();
  const result = writeSpan(text, words.slice(first, last + 1));
  swap();
  return result;
}

/** One question for each run of doubtful spans that share a word. */
function joinOverlaps(spans: readonly WordSpan[]): WordSpan[] {
  const joined: WordSpan[] = [];
  for (let i = 0; i < spans.length; i++) {
    const span = spans[i]!;
    if (!span.doubtful) continue;
    const previous = joined.length > 0 ? joined[joined.length - 1] : undefined;
    if (!previous || previous.last < span.first) joined.push(span);
    else {
      const variants = likeliest([...previous.variants, ...span.variants]);
      joined[joined.length - 1] = {
        ...previous,
        last: Math.max(previous.last, span.last),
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
  spans: readonly WordSpan[],
): Doubt[] {
  // Composing a recased letter with its mark can shorten the name.
  let from = 0;
  let to = 0;
  const offsetOf = (at: number): number => {
    to += normalize(guess.slice(from, at)).length;
    from = at;
    return to;
  };
  return joinOverlaps(spans).map(({first, last, variants}) => {
    const {start} = name.words[first]!;
    const {end} = name.words[last]!;
    const spellings = [normalize(guess.slice(start, end))];
    for (const variant of likeliest(variants)) {
      const spelling = normalize(written(text, name, variant, first, last));
      if (!spellings.includes(spelling)) spellings.push(spelling);
    }
    const shares = sharesOf(spellings, name.lexicon.language.code, startsGivenName(name, first));
    return {start: offsetOf(start), end: offsetOf(end), spellings, ...(shares && {shares})};
  });
}

/** The other plausible spellings of a name, which was written as `guess`. */
export function alternativesOf(
  text: string,
  name: Name,
  guess: string,
  spans: readonly WordSpan[],
): string[] {
  return likeliest(spans.flatMap(({variants}) => variants)).map((variant) => {
    const first = variant.index;
    const last = first + variant.casings.length - 1;
    const changed = written(text, name, variant, first, last);
    return guess.slice(0, name.words[first]!.start) + changed + guess.slice(name.words[last]!.end);
  });
}
