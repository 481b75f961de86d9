import type {Name} from '../casing/base/name.js';
import {once} from '../text/once.js';
import type {Word} from '../text/words.js';
import {findAmbiguities} from './find-ambiguities.js';
import {type TurkishSigns, hidesDotlessI, lacksAccent, turkishSignsOf} from './hidden-letters.js';
import {EVEN, type WordSpan, type Variant, startOfCompound} from './word-span.js';
import {weighAmbiguity} from './weigh.js';

/** A word that the rules marked as a guess, or that lost a letter or an accent to capitals. */
function guessAt(name: Name, index: number, signs: () => TurkishSigns): WordSpan | undefined {
  const word = name.words[index]!;
  if (word.source === 'spelling') return undefined;
  const {casing, otherCasing = casing} = word;
  const hidesI = word.role === 'name' && hidesDotlessI(word, name.lexicon.language, signs);
  if (otherCasing === casing && !hidesI && !lacksAccent(word)) return undefined;
  const variants: Variant[] = [];
  if (otherCasing !== casing) variants.push({index, casings: [otherCasing], chance: EVEN});
  if (hidesI) variants.push({index, casings: [casing], otherI: true, chance: EVEN});
  return {first: startOfCompound(name, index), last: index, variants, doubtful: true};
}

const isLeftToRules = ({source}: Word): boolean => source === 'rules';

/** The spans that could be written otherwise, from left to right. `onlyDoubts` may skip the others. */
export function findSpans(text: string, name: Name, onlyDoubts: boolean): WordSpan[] {
  // No ambiguity is doubtful where somebody chose the casing.
  const ambiguities = onlyDoubts && !name.words.some(isLeftToRules) ? [] : findAmbiguities(name);
  const spans: WordSpan[] = [];
  for (let i = 0; i < ambiguities.length; i++) spans.push(weighAmbiguity(name, ambiguities[i]!));
  const signs = once(() => turkishSignsOf(text));
  for (let index = 0; index < name.words.length; index++) {
    const guess = guessAt(name, index, signs);
    if (guess) spans.push(guess);
  }
  return spans.length > 1 ? spans.sort((a, b) => a.first - b.first) : spans;
}
