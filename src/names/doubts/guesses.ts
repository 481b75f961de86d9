import type {Name} from '../casing/base/name.js';
import {once} from '../text/once.js';
import {hidesDotlessI, lacksAccent, turkishSignsOf} from './hidden-letters.js';
import {EVEN, type Stretch, type Variant, startOfCompound} from './stretch.js';

/** The words that the rules knew to be a guess, and those whose capitals hid something. */
export function findGuesses(name: Name, text: string): Stretch[] {
  const stretches: Stretch[] = [];
  const signs = once(() => turkishSignsOf(text));
  name.words.forEach((word, index) => {
    if (word.source === 'spelling') return;
    const variants: Variant[] = [];
    if (word.rival !== undefined && word.rival !== word.casing)
      variants.push({index, casings: [word.rival], chance: EVEN});
    if (word.role === 'name' && hidesDotlessI(word, name.lexicon.language, signs))
      variants.push({index, casings: [word.casing], otherI: true, chance: EVEN});
    if (variants.length > 0 || lacksAccent(word))
      stretches.push({first: startOfCompound(name, index), last: index, variants, doubtful: true});
  });
  return stretches;
}
