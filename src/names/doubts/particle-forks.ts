import {type Name, isParticleWord, startsGivenName} from '../casing/base/name.js';
import {isEastAsianAround} from '../casing/base/syllables.js';
import {isCommonParticle, isParticleSomewhere} from '../casing/intent/small-words.js';
import {type Casing, LOWER, TITLE} from '../text/casing.js';
import {Word} from '../text/words.js';
import {type Option, rememberOptions, sameCasings} from './fork.js';

const LONGEST_RUN = 4;

/** A word that some language writes in lower case here, though the rules did not. */
function couldBeParticle(name: Name, index: number): boolean {
  const word = name.words[index]!;
  if (word.role !== 'name' || word.letters > 5 || index === name.words.length - 1) return false;
  if (word.dotted || word.after === 'comma' || word.before === 'apostrophe') return false;
  if (startsGivenName(name, index) || (word.letters === 1 && word.after === 'hyphen')) return false;
  if (word.letters > 2 && !isParticleWord(name, word)) return false;
  return (
    isCommonParticle(word) && isParticleSomewhere(name, index) && !isEastAsianAround(name, index)
  );
}

function runAt(name: Name, index: number): Word[] {
  const run: Word[] = [];
  for (let i = index; i < name.words.length && run.length < LONGEST_RUN; i++) {
    const word = name.words[i]!;
    if (word.source === 'spelling' || !(word.particle || couldBeParticle(name, i))) break;
    run.push(word);
  }
  return run;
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

/** The ways to case the particles that start at `index`, if any do. */
export function particleOptions(name: Name, index: number): readonly Option[] | undefined {
  const run = runAt(name, index);
  if (run.length === 0) return undefined;
  const {code} = name.lexicon.language;
  const text = run.map(({key}) => key).join('_') + (run.at(-1)!.after === 'hyphen' ? '-' : '');
  const next = name.words[index + run.length]?.key ?? '';
  const place = startsGivenName(name, index)
    ? 'first'
    : index + run.length < name.words.length - 1
      ? 'inner'
      : 'last';
  const rule = `${patternOf(run.map(({conventional}) => conventional))}:${run[0]!.particle ?? 'none'}`;
  const optionOf = (casings: Casing[]): Option => {
    const way = patternOf(casings);
    const traits = [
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
    return {casings, traits};
  };
  const links = run.map(({before}) => before).join();
  return rememberOptions(`${code} ${text} ${next} ${place} ${rule} ${links}`, () =>
    waysOf(run).map(optionOf),
  );
}
