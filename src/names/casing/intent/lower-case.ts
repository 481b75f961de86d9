import {
  DOUBLE_NAME_STARTS,
  GENERATIONS,
  SHORT_NAMES,
  THREE_LETTER_NAMES,
} from '../../languages/short-words.js';
import {LOWER, TITLE, startsWithCapital} from '../../text/casing.js';
import {type Name, remarkStart, followsWholeName, startsGivenName} from '../base/name.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';
import {isAbbreviation, isSmallTerm, isTitle, judgeRemark, judgeTitle} from './small-terms.js';
import {isCommonParticle, isParticleSomewhere, mayEndName, mayFollowHyphen} from './small-words.js';

/** What the words around one that was typed in lower case say about it. */
export interface Signs {
  /** Some word of the name shows that the typist used the Shift key with a purpose. */
  readonly careful: boolean;
  /** The next word that should have a capital was typed with one. */
  readonly capitalFollows: boolean;
}

const ALSO_GIVEN_NAMES = /^(?:ben|al|abu|del|della|tom|thom|thor|bas)$/;
const ELIDED = /^[dlд]$|ll$/;
const STARTS_WITH_VOWEL = /^[aeiouhàáâèéêìíîòóôùú]/;
const HAS_VOWEL = /[^b-df-hj-np-tv-xz]/;

/** `van Gogh` and `d’Aubignac` are deliberate, but `ben Smith` is not. */
function judgeFirstWord(name: Name, index: number, {capitalFollows}: Signs): Decision {
  const word = name.words[index]!;
  if (!capitalFollows || !isParticleSomewhere(name, index)) return NO;
  if (word.after === 'apostrophe' || (word.after === 'hyphen' && word.letters > 1)) return YES;
  if (word.after === 'space' && ALSO_GIVEN_NAMES.test(word.key)) return NO;
  if (word.particle || name.words[index + 1]?.after === 'comma') return YES;
  return isCommonParticle(word) ? PROBABLY : NO;
}

function judgeAfterHyphen(name: Name, index: number): Decision {
  const [previous, word] = [name.words[index - 1]!, name.words[index]!];
  const afterCapital = startsWithCapital(previous.typed) && startsWithCapital(previous.casing);
  if (previous.before !== 'hyphen' && (!afterCapital || previous.particle)) return NO;
  if (mayFollowHyphen(name, index)) return YES;
  if (DOUBLE_NAME_STARTS.has(previous.key) || DOUBLE_NAME_STARTS.has(word.key) || word.dotted)
    return NO;
  return word.letters <= 4 && word.letters > 1 ? PROBABLY : PROBABLY_NOT;
}

/** Programs that know only spaces make `O'brien` and `D'angelo`; but `D'mani` elides nothing. */
function judgeAfterApostrophe({words}: Name, index: number): Decision {
  const previous = words[index - 1]!.key;
  if (previous === 'o' || previous === 'о') return NO;
  if (!ELIDED.test(previous)) return YES;
  return STARTS_WITH_VOWEL.test(words[index]!.key) ? PROBABLY_NOT : PROBABLY;
}

/** A remark is left as it is, but `Garcia Lopez, maria` may be no remark. */
function judgeTrailingRemark(name: Name, index: number): Decision {
  const start = remarkStart(name, index);
  if (start < 0) return NO;
  const first = name.words[start]!;
  if (first.before !== 'comma' || name.words[start - 1]!.role === 'credential') return YES;
  const next = name.words[index + 1];
  if (first.typed !== LOWER || (next?.before === 'space' && next.casing === TITLE)) return NO;
  return next?.before === 'space' || start < index ? YES : PROBABLY;
}

function judgeBetweenNames(name: Name, index: number): Decision {
  const word = name.words[index]!;
  if (isSmallTerm(name, index)) return YES;
  // A short word may be a particle that no table has.
  const short = word.letters <= 3 && word.after === 'space' && word.before === 'space';
  const isName =
    SHORT_NAMES.has(word.key) || THREE_LETTER_NAMES.has(word.key) || word.key === 'lee';
  return short && HAS_VOWEL.test(word.key) && !isName ? PROBABLY : NO;
}

/** Whether a word typed in lower case is meant to be so, though the rules would give it a capital. */
export function judgeLowerCase(name: Name, index: number, signs: Signs): Decision {
  const word = name.words[index]!;
  const {careful, capitalFollows} = signs;
  if (isTitle(word)) return careful ? judgeTitle(name, index) : NO;
  // `esq.` and `ret.` are written either way, and `md` is not.
  if (word.role !== 'name') return careful && word.casing === TITLE && word.letters > 2 ? YES : NO;
  const abbreviated = careful && isAbbreviation(name.words, index) && !GENERATIONS.has(word.key);
  if (abbreviated && (capitalFollows || followsWholeName(name, index))) return YES;
  const remark = careful ? judgeRemark(name, index, capitalFollows) : NO;
  if (remark.yes) return remark;
  if (startsGivenName(name, index)) {
    const first = judgeFirstWord(name, index, signs);
    return first.yes || !careful ? first : judgeTrailingRemark(name, index);
  }
  if (capitalFollows && isParticleSomewhere(name, index)) return YES;
  if (!careful || index === 0 || (GENERATIONS.has(word.key) && word.letters < 4)) return NO;
  if (word.before === 'hyphen') return judgeAfterHyphen(name, index);
  if (word.before === 'apostrophe') return judgeAfterApostrophe(name, index);
  if (mayEndName(name, index)) return YES;
  const trailing = judgeTrailingRemark(name, index);
  return trailing.yes || !capitalFollows ? trailing : judgeBetweenNames(name, index);
}
