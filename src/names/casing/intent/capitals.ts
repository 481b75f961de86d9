import {EAST_ASIAN_FAMILY_NAMES, VOWELLESS_SYLLABLES} from '../../languages/east-asian.js';
import {EVERYDAY_TITLES, GENERATIONS, ONSET, SHORT_NAMES} from '../../languages/short-words.js';
import {Word} from '../../text/words.js';
import {type Name, remarkStart, followsWholeName, isUnfinished} from '../base/name.js';
import {isNumeral, isUnpronounceable} from '../base/shapes.js';
import {isRomanised} from '../base/syllables.js';
import {type Term, isNativeOrEnglish, termsFrom} from '../base/terms.js';
import {hasOnlyAsciiCapitals} from './accent-damage.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';
import {isCommonParticle} from './small-words.js';

// Few given names start with these, so they are rare as initials.
const RARE_INITIALS = /[iouqxyz]|^ng$/;
// Further than this from a word, a family name in capitals says nothing about it.
const REACH = 4;

/** Whether a name near `index` is in capitals, as in `LE PEN Marine`. */
function isNearNameInCapitals(name: Name, index: number): boolean {
  return name.words.slice(Math.max(index - REACH, 0), index + REACH).some((word, i) => {
    const at = Math.max(index - REACH, 0) + i;
    const inCapitals =
      (word.isInCapitals || hasOnlyAsciiCapitals(word)) &&
      word.letters > 2 &&
      word.role === 'name' &&
      word.casing !== word.typed;
    return at !== index && inCapitals && !isUnpronounceable(word.key) && remarkStart(name, at) < 0;
  });
}

/** `Smith JA` has initials, and `Andrew NG` a family name in capitals. */
function judgeTwoLetters(name: Name, index: number): Decision {
  const {key} = name.words[index]!;
  if (!SHORT_NAMES.has(key) && !EAST_ASIAN_FAMILY_NAMES.has(key)) return YES;
  const beside = name.words[index + 1] ?? name.words[index - 1]!;
  return RARE_INITIALS.test(key) || isRomanised(beside.key) ? PROBABLY_NOT : PROBABLY;
}

const isListed = (word: Word, terms: readonly Term[]): boolean =>
  terms.some(({words}) => words.length === 1 && words[0]!.typed === word.typed);

function judgeTerm(word: Word, language: string): Decision {
  if (word.role === 'title') return word.letters > 4 || EVERYDAY_TITLES.has(word.key) ? NO : YES;
  // The OG of `Ann OG Hall` may be initials.
  if (
    word.role === 'joiner' &&
    word.letters === 2 &&
    !termsFrom('joiners', word).some((term) => isNativeOrEnglish(term, language))
  )
    return PROBABLY;
  if (word.role === 'joiner') return word.letters === 3 && /(?:ka|ba)$/.test(word.key) ? YES : NO;
  // `DSC` is a medal, and `DSc` a degree.
  const terms = termsFrom('credentials', word);
  if (isListed(word, terms)) return YES;
  // Three capitals can stand for anything, so another country's degree is no reason: `Jane Doe, CSC`.
  const isForeign = terms.length > 0 && !terms.some((term) => isNativeOrEnglish(term, language));
  return isForeign && word.letters <= 3 && !word.dotted ? YES : NO;
}

/** Whether a word typed in capitals, in an otherwise well-cased name, is meant to be in capitals. */
export function judgeCapitals(name: Name, index: number): Decision {
  const word = name.words[index]!;
  const {key, letters} = word;
  // `Hall, MR` has initials, as no name follows the title.
  if (word.role === 'title' && letters === 2 && word.after !== 'space' && !word.dotted) return YES;
  if (word.role !== 'name') return judgeTerm(word, name.lexicon.language.code);
  if (isNumeral(word)) return index > 0 ? YES : NO;
  if (word.before === 'apostrophe' || word.after === 'apostrophe' || key === 'st') return NO;
  if (isUnfinished(name, word) && ONSET.test(key)) return NO;
  const whole = followsWholeName(name, index);
  // `John Smith JR` is the younger, but `Smith JR` may be John Robert.
  if (index > 0 && GENERATIONS.has(key)) return whole || letters > 2 ? NO : PROBABLY;

  const abbreviation = isUnpronounceable(key) && !VOWELLESS_SYLLABLES.has(key);
  if (abbreviation && (letters <= 4 || whole)) return YES;
  if (word.particle || letters > 8 || isNearNameInCapitals(name, index)) return NO;
  const remark = remarkStart(name, index);
  const previous = name.words[index - 1];
  // `Garcia Lopez, MARIA`
  if (remark === index && word.before === 'comma' && letters > 4 && previous!.role === 'name')
    return PROBABLY;
  if (
    remark === index ||
    (remark >= 0 && !previous!.isMixedCase) ||
    previous?.role === 'credential'
  )
    return YES;
  if (letters === 2) return judgeTwoLetters(name, index);
  // `SCI Les Lilas`, `Acme SAS`
  if (isListed(word, termsFrom('legalForms', word))) return PROBABLY;
  // `Anne Le FOLL` and `Anne LE FOLL` end in a family name.
  if (previous && isCommonParticle(previous)) return NO;
  return whole && letters <= 5 && remark < 0 ? PROBABLY_NOT : NO;
}
