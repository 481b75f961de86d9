import {
  EAST_ASIAN_FAMILY_NAMES,
  VIETNAMESE_NAMES,
  VOWELLESS_SYLLABLES,
} from '../../languages/east-asian.js';
import {
  ABBREVIATIONS,
  NAME_LIKE_NUMERALS,
  ONSET,
  REGNAL_NAMES,
  SHORT_NAMES,
} from '../../languages/short-words.js';
import {type Casing, LOWER, TITLE, allCapitals} from '../../text/casing.js';
import {type Name, isUnfinished, startsGivenName} from '../base/name.js';
import {hasNoVowel, isNumeral} from '../base/shapes.js';
import {followsSyllable, isRomanised} from '../base/syllables.js';

// Czech and Croatian make a syllable of r and l: Vlk, Srb.
const SYLLABIC_CONSONANT = /^.(?:r[^r]|l[^l])$/;
const INITIALS_WITH_VOWEL = /^[aeo]j$/;

function readsAsNumeral(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const previous = name.words[index - 1];
  if (!previous) return name.words.length === 1 && word.letters > 2 && !name.live;
  if (word.after === 'hyphen' || word.before === 'hyphen') return false;
  const regnal = REGNAL_NAMES.has(previous.key);
  // Vi and Xi are names, and begin Victoria and Ximena.
  if (NAME_LIKE_NUMERALS.has(word.key)) return regnal && !isUnfinished(name, word);
  // A second word that is still being typed is more likely Ivanov or Viitanen.
  return !isUnfinished(name, word) || regnal || index > 1 || !/^(?:..|vii)$/.test(word.key);
}

/** `Wei Lv` and `Tsz Kin Wong` have no initials, but `LV Smith` has. */
function isVowellessSyllable(name: Name, index: number, given: boolean): boolean {
  const {key, letters} = name.words[index]!;
  if (!VOWELLESS_SYLLABLES.has(key)) return false;
  const beside = name.words[index + 1] ?? name.words[index - 1];
  return letters > 2 || (key === 'lv' && !given) || !beside || isRomanised(beside.key, true);
}

function readsAsInitials(name: Name, index: number): boolean {
  const word = name.words[index]!;
  if (word.letters > 3 || word.after === 'dot') return false;
  const {key, letters} = word;
  if (word.before === 'apostrophe' || word.after === 'apostrophe') return false;
  const role = name.words[index - 1]?.role;
  const given =
    startsGivenName(name, index) || role === 'title' || role === 'joiner' || word.before === 'and';
  if (!hasNoVowel(key) && !(given && INITIALS_WITH_VOWEL.test(key))) return false;
  if (ABBREVIATIONS.has(key) || isVowellessSyllable(name, index, given)) return false;
  // While typing, `ch` and `CH` may become Chris, but `TJ` is taken for initials.
  if (isUnfinished(name, word))
    return given && word.typed === allCapitals(2) && letters === 2 && !ONSET.test(key);
  return letters === 2 || (given && !SYLLABIC_CONSONANT.test(key));
}

/** The other reading of a short word that could be either: `Smith Ja`, `Anna Berg Vi`. */
export function otherCasingOfShortWord(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  const previous = name.words[index - 1];
  if (word.letters !== 2 || !previous || word.after !== 'edge' || word.casing === LOWER)
    return undefined;
  const {key, before} = word;
  if (NAME_LIKE_NUMERALS.has(key)) {
    if (index < 2 || before !== 'space' || followsSyllable(name, index)) return undefined;
    return word.casing === TITLE ? allCapitals(2) : TITLE;
  }
  if (index > 1 || word.casing !== TITLE || (before !== 'space' && before !== 'comma'))
    return undefined;
  const known = [SHORT_NAMES, EAST_ASIAN_FAMILY_NAMES, VIETNAMESE_NAMES, ABBREVIATIONS];
  const isName =
    !/^[a-z]+$/.test(key) || known.some((names) => names.has(key)) || followsSyllable(name, index);
  return isName ? undefined : allCapitals(2);
}

/** The casing of a numeral or of run-together initials; undefined for any other word. */
export function abbreviationCasing(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  if (word.letters < 2 || word.letters > 6) return undefined;
  const abbreviated = isNumeral(word) ? readsAsNumeral(name, index) : readsAsInitials(name, index);
  return abbreviated ? allCapitals(word.letters) : undefined;
}
