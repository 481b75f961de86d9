import {type Name, isParticleWord, startsGivenName} from '../casing/base/name.js';
import {isEastAsianAround} from '../casing/base/syllables.js';
import {isCommonParticle, isParticleSomewhere} from '../casing/intent/small-words.js';
import {type Casing, LOWER, TITLE} from '../text/casing.js';
import {Word} from '../text/words.js';
import {type CasingOption, rememberOptions, sameCasings} from './ambiguity.js';

const LONGEST_RUN = 4;
const ARTICLE_WITH_HYPHEN = /^(?:[aeu][dlnrstz]|ben|bin)$/;

/** `al-Assad` and `Jean-de-Dieu`, but nobody writes `mac-Intosch`. */
const takesHyphen = (word: Word): boolean =>
  word.letters > 1 && (word.before === 'hyphen' || ARTICLE_WITH_HYPHEN.test(word.key));

/** A word that some language writes in lower case here, though the rules did not. */
function couldBeParticle(name: Name, index: number): boolean {
  const word = name.words[index]!;
  if (word.role !== 'name' || word.letters > 5 || index === name.words.length - 1) return false;
  if (word.dotted || word.after === 'comma' || word.before === 'apostrophe') return false;
  if (startsGivenName(name, index) || (word.after === 'hyphen' && !takesHyphen(word))) return false;
  if (word.letters > 2 && !isParticleWord(name, word)) return false;
  return (
    isCommonParticle(word) && isParticleSomewhere(name, index) && !isEastAsianAround(name, index)
  );
}

function isInRun(name: Name, index: number): boolean {
  const word = name.words[index]!;
  return (
    word.source !== 'spelling' && (word.particle !== undefined || couldBeParticle(name, index))
  );
}

const patternOf = (casings: readonly Casing[]): string =>
  [casings[0], casings[1] ?? casings[0]].map((casing) => (casing === LOWER ? 'a' : 'A')).join('');

/** `van der`, `Van der`, `Van Der`, and `de La`. The t of `van 't` never has a capital. */
function waysOf(run: readonly Word[]): Casing[][] {
  const cased = (first: Casing, rest: Casing): Casing[] =>
    run.map(({before}, i) => (i === 0 ? first : before === 'space-apostrophe' ? LOWER : rest));
  const ways = [cased(LOWER, LOWER), cased(TITLE, LOWER), cased(TITLE, TITLE)];
  if (run.length === 2 && /^l[ae]?$/.test(run[1]!.key)) ways.push(cased(LOWER, TITLE));
  return ways.filter((way, i) => ways.findIndex((other) => sameCasings(way, other)) === i);
}

function optionsOf(
  run: readonly Word[],
  code: string,
  next: string,
  place: string,
): CasingOption[] {
  const text = run.map(({key}) => key).join('_') + (run.at(-1)!.after === 'hyphen' ? '-' : '');
  const rule = `${patternOf(run.map(({conventional}) => conventional))}:${run[0]!.particle ?? 'none'}`;
  return waysOf(run).map((casings) => {
    const way = patternOf(casings);
    const features = [
      `${way}:${rule}`,
      `${way}:${rule}:${code}`,
      `${way}:${rule}:${place}`,
      `${way}:${text}`,
      `${way}:${text}:${code}`,
      `${way}:${text}:${place}`,
      `${way}:${text}:${rule}`,
      `${way.charAt(0)}:${run[0]!.key}_*${next.slice(-2)}`,
      `${way.charAt(0)}:${text}_${next}`,
    ];
    return {casings, features};
  });
}

function optionsFrom(name: Name, index: number): readonly CasingOption[] {
  const {words} = name;
  const {code} = name.lexicon.language;
  let end = index;
  let id = `${code} ${words[index]!.particle}`;
  for (; end < words.length && end < index + LONGEST_RUN && isInRun(name, end); end++) {
    const {key, conventional, before} = words[end]!;
    id += (before === 'space-apostrophe' ? " '" : ' ') + key + (conventional === LOWER ? '.' : '^');
  }
  const next = words[end]?.key ?? '';
  const place = startsGivenName(name, index) ? 'first' : end < words.length - 1 ? 'inner' : 'last';
  return rememberOptions(`${id} ${words[end - 1]!.after} ${next} ${place}`, () =>
    optionsOf(words.slice(index, end), code, next, place),
  );
}

/** The ways to case the particles that start at `index`, if any do. */
export const particleOptions = (name: Name, index: number): readonly CasingOption[] | undefined =>
  isInRun(name, index) ? optionsFrom(name, index) : undefined;
