import type {Lexicon} from '../casing/base/lexicon.js';
import {isUnpronounceable} from '../casing/base/shapes.js';
import {splitWords} from '../text/words.js';
import {
  type TurkishSigns,
  hidesDotlessI,
  lacksAccent,
  mayHideLetters,
  turkishSignsOf,
} from './hidden-letters.js';
import {mayHavePrefix, possiblePrefixes} from './prefix-options.js';

// What can still be in doubt in a text that `formatByShortCut` took, found without the rules.

const GAP = /[ -]/;

/** False if such a text is sure to have neither a doubt nor an alternative. */
export const mayHaveAlternatives = (text: string, {language}: Lexicon): boolean =>
  mayHavePrefix(text) || mayHideLetters(text, language);

function hasDoubtfulWord(text: string, {language}: Lexicon): boolean {
  const signs = (): TurkishSigns => turkishSignsOf(text);
  return splitWords(text).some(
    (word) =>
      lacksAccent(word) ||
      hidesDotlessI(word, language, signs) ||
      possiblePrefixes(word).length > 0,
  );
}

/** Whether some place in some name could make a word of such a text doubtful, or an abbreviation. */
export function isDoubtfulSomewhere(text: string, lexicon: Lexicon): boolean {
  if (GAP.test(text) ? text.split(GAP).some(isUnpronounceable) : isUnpronounceable(text))
    return true;
  return mayHaveAlternatives(text, lexicon) && hasDoubtfulWord(text, lexicon);
}
