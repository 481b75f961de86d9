import {NEVER_GAELIC_AFTER_MAC} from '../../languages/prefix-words.js';
import {LOWER, TITLE, allCapitals, hasCapitalAt} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, followsWholeName, isUnfinished} from '../base/name.js';
import {isNumeral, isOrdinalEnding} from '../base/shapes.js';
import {termsFrom} from '../base/terms.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';
import {IJ, MC} from '../conventions/prefixes.js';

// Damage from programs that capitalise only first letters, or put a capital after every Mac.

function judgeTerm(name: Name, index: number): Decision {
  const word = name.words[index]!;
  const inCapitals = word.casing === allCapitals(word.letters);
  switch (word.role) {
    case 'title':
      if (word.otherCasing !== undefined) return NO;
      // `Prof.` is as good as `prof.`, and `Pfc.` as `PFC`; `Mudr.` is not.
      return (word.casing === LOWER && !continuesAbbreviation(name, index)) || inCapitals
        ? NO
        : YES;
    case 'qualifier':
      return word.dotted ? YES : PROBABLY_NOT;
    case 'joiner':
      return termsFrom('joiners', word).some((term) => !term.ambiguous && term.words.length === 1)
        ? YES
        : NO;
    case 'credential':
      if (word.casing === LOWER) return word.key === 'et' || word.key === 'al' ? YES : NO;
      // Md is also Mohammed, and Ms a form of address.
      if (!followsWholeName(name, index) && word.letters === 2) return NO;
      return word.setOff || word.letters > 2 || name.words[index - 1]!.role === 'credential'
        ? YES
        : PROBABLY;
    case 'firm':
      if (word.otherCasing !== undefined || (word.dotted && word.casing === LOWER)) return NO;
      if (word.letters > 2) return YES;
      // `Weber GmbH & Co. Kg`
      return inCapitals && name.words[index - 1]?.role === 'firm' ? YES : NO;
    default:
      return NO;
  }
}

/** The `ssa` of `Dott.ssa`. */
const continuesAbbreviation = ({words}: Name, index: number): boolean =>
  !words[index]!.dotted &&
  words[index - 1]?.end === words[index]!.start - 1 &&
  words[index]!.before === 'dot';

/** Whether a word with only a first capital has lost its own casing: `Mcdonald`, `Viii`, `Phd`. */
export function judgeMachineTitle(name: Name, index: number): Decision {
  const word = name.words[index]!;
  if (word.role !== 'name') return judgeTerm(name, index);
  if (isOrdinalEnding(word)) return YES;
  if (word.key === 'the' && word.after === 'digit') return YES;
  if (word.casing === MC && word.key.startsWith('mc')) return YES;
  if (word.casing === IJ && word.key.startsWith('ij'))
    return name.lexicon.language.ijDigraph ? YES : NO;
  if (!isNumeral(word) || word.casing === TITLE) return NO;
  // Ii, Iv, Vi and Xi are also names, or the start of one.
  return word.letters > 2 || (index > 1 && word.key.startsWith('i') && !isUnfinished(name, word))
    ? YES
    : NO;
}

/** `MacHado`, `MacIej` */
export const isFalseMac = ({typed, key}: Word): boolean =>
  hasCapitalAt(typed, 3) &&
  !hasCapitalAt(typed, 1) &&
  key.startsWith('mac') &&
  NEVER_GAELIC_AFTER_MAC.test(key.slice(3));
