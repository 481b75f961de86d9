import type {Name} from '../casing/base/name.js';
import {once} from '../text/once.js';
import type {Word} from '../text/words.js';
import {findForks} from './forks.js';
import {type TurkishSigns, hidesDotlessI, lacksAccent, turkishSignsOf} from './hidden-letters.js';
import {EVEN, type Stretch, type Variant, startOfCompound} from './stretch.js';
import {weighFork} from './weigh.js';

/** A word that the rules knew to be a guess, or whose capitals hid something. */
function guessAt(name: Name, index: number, signs: () => TurkishSigns): Stretch | undefined {
  const word = name.words[index]!;
  if (word.source === 'spelling') return undefined;
  const {casing, rival = casing} = word;
  const hidesI = word.role === 'name' && hidesDotlessI(word, name.lexicon.language, signs);
  if (rival === casing && !hidesI && !lacksAccent(word)) return undefined;
  const variants: Variant[] = [];
  if (rival !== casing) variants.push({index, casings: [rival], chance: EVEN});
  if (hidesI) variants.push({index, casings: [casing], otherI: true, chance: EVEN});
  return {first: startOfCompound(name, index), last: index, variants, doubtful: true};
}

const isLeftToRules = ({source}: Word): boolean => source === 'rules';

/** All in a name that could be written otherwise, from left to right; or at least all its doubts. */
export function findStretches(text: string, name: Name, onlyDoubts: boolean): Stretch[] {
  // No fork is doubtful where somebody chose the casing.
  const forks = onlyDoubts && !name.words.some(isLeftToRules) ? [] : findForks(name);
  const stretches: Stretch[] = [];
  for (let i = 0; i < forks.length; i++) stretches.push(weighFork(name, forks[i]!));
  const signs = once(() => turkishSignsOf(text));
  for (let index = 0; index < name.words.length; index++) {
    const guess = guessAt(name, index, signs);
    if (guess) stretches.push(guess);
  }
  return stretches.length > 1 ? stretches.sort((a, b) => a.first - b.first) : stretches;
}
