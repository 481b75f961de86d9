import type {Lexicon} from '../casing/base/lexicon.js';
import {isUnpronounceable} from '../casing/base/shapes.js';
import {TITLE} from '../text/casing.js';
import {Word, splitWords} from '../text/words.js';
import {TOLERATED_RISK, chancesOf} from './chances.js';
import {
  type TurkishSigns,
  hidesDotlessI,
  lacksAccent,
  mayHideLetters,
  turkishSignsOf,
} from './hidden-letters.js';
import {mayHavePrefix, prefixOptions} from './prefix-forks.js';

// What can still be in doubt in a text that `formatPlain` took, found without the rules.

// Two consonants at either end, which `isUnpronounceable` then looks at.
const MAY_BE_ABBREVIATION =
  /(?:^| )(?:[b-df-hj-np-tv-xz]{2}[a-z]{0,5}|[a-z]{0,5}[b-df-hj-np-tv-xz]{2})$/i;

/** False if such a text is sure to have neither a doubt nor an alternative. */
export const mayHaveAlternatives = (text: string, {language}: Lexicon): boolean =>
  mayHavePrefix(text) || mayHideLetters(text, language);

function isSplit(word: Word, lexicon: Lexicon, given: boolean): boolean {
  const options = word.typed === TITLE ? undefined : prefixOptions(word, lexicon, given);
  return options !== undefined && 1 - chancesOf(options)[0]! > TOLERATED_RISK;
}

/** Whether some place in some name would make a word of such a text doubtful, or an abbreviation. */
export function isDoubtfulSomewhere(text: string, lexicon: Lexicon): boolean {
  if (!mayHaveAlternatives(text, lexicon) && !MAY_BE_ABBREVIATION.test(text)) return false;
  const signs = (): TurkishSigns => turkishSignsOf(text);
  return splitWords(text).some(
    (word) =>
      isUnpronounceable(word.key) ||
      lacksAccent(word) ||
      hidesDotlessI(word, lexicon.language, signs) ||
      isSplit(word, lexicon, true) ||
      isSplit(word, lexicon, false),
  );
}
