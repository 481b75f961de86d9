import {
  ABBREVIATIONS,
  GENERATIONS,
  HONOURS,
  ONSET,
  REGNAL_NAMES,
  SHORT_NAMES,
} from '../../languages/short-words.js';
import {type Casing, allCapitals} from '../../text/casing.js';
import {Word, splitWords} from '../../text/words.js';
import {type Name, isOpen, startsGivenName} from '../base/name.js';

const NUMERAL = /^x{0,3}(?:ix|iv|v?i{0,3})$/;
const CONSONANTS = /^[b-df-hj-np-tv-xz]+$/;
// Czech and Croatian make a syllable of r and l: Vlk, Srb.
const SYLLABIC_CONSONANT = /^.(?:r[^r]|l[^l])$/;
const INITIALS_WITH_VOWEL = /^[aeo]j$/;
const LIKE_INITIALS = /^(?:[aeiou][a-z]|[b-df-hjknp-sv-xz]y|[a-z][^aeiouy]j)$/;
const honours = new Map(splitWords(HONOURS).map(({key, typed}) => [key, typed]));

const [I, V, X] = [...'ivx'].map((letter) => letter.charCodeAt(0));

export function isNumeral(word: Word): boolean {
  const {initial, letters} = word;
  const mayBe = letters > 1 && letters < 8 && (initial === I || initial === V || initial === X);
  return mayBe && NUMERAL.test(word.key);
}

/** Whether a word is a generation or an honour, so that a comma before it does not mean `Family, Given`. */
export const isSuffix = (word: Word): boolean =>
  GENERATIONS.has(word.key) ||
  honours.has(word.key) ||
  (word.key === 'ph' && word.after === 'dot') ||
  (isNumeral(word) && !SHORT_NAMES.has(word.key));

function readsAsNumeral(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const previous = name.words[index - 1];
  if (!previous) return name.words.length === 1 && word.letters > 2 && !name.live;
  if (word.after === 'hyphen' || word.before === 'hyphen') return false;
  const regnal = REGNAL_NAMES.has(previous.key);
  // Vi and Xi are names, and begin Victoria and Ximena.
  if (SHORT_NAMES.has(word.key)) return regnal && !isOpen(name, word);
  // A second word that is still being typed is more likely Ivanov or Viitanen.
  return !isOpen(name, word) || regnal || index > 1 || !/^(?:..|vii)$/.test(word.key);
}

function honourAt(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  if (index < (name.part === 'full' ? 2 : 1) || !name.lexicon.filter.mayHave(word.hash))
    return undefined;
  const next = name.words[index + 1];
  if (next && !isSuffix(next)) return undefined;
  // Obe and Mba are also family names.
  const couldBeName = /[aeiou]$/.test(word.key) && word.before !== 'comma';
  return couldBeName ? undefined : honours.get(word.key);
}

function readsAsInitials(name: Name, index: number): boolean {
  const word = name.words[index]!;
  // A digit in the midst of a word is a slip: `sm1th`.
  const isBroken = word.after === 'digit' && word.end + 1 === name.words[index + 1]?.start;
  if (word.letters > 3 || word.after === 'dot' || isBroken) return false;
  const {key, letters} = word;
  if (word.before === 'apostrophe' || word.after === 'apostrophe') return false;
  const given = startsGivenName(name, index);
  if (!CONSONANTS.test(key) && !(given && INITIALS_WITH_VOWEL.test(key))) return false;
  if (ABBREVIATIONS.has(key)) return false;
  // `ch` is on its way to Chris, and so is `CH`; `TJ` is finished.
  if (isOpen(name, word))
    return given && word.typed === allCapitals(2) && letters === 2 && !ONSET.test(key);
  return letters === 2 || (given && !SYLLABIC_CONSONANT.test(key));
}

/** The casing of a numeral, an honour or run-together initials; undefined for any other word. */
export function abbreviationCasing(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  if (word.letters < 2 || word.letters > 6) return undefined;
  if (isNumeral(word)) return readsAsNumeral(name, index) ? allCapitals(word.letters) : undefined;
  const honour = honourAt(name, index);
  return honour ?? (readsAsInitials(name, index) ? allCapitals(word.letters) : undefined);
}

/** Whether a word typed in capitals, in an otherwise well-cased name, is meant to be in capitals. */
export function deservesCapitals(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const {key, letters} = word;
  if (isNumeral(word) || (index > 1 && honours.has(key))) return index > 0;
  if (letters > 4 || SHORT_NAMES.has(key) || (index > 0 && GENERATIONS.has(key))) return false;
  if (word.particle || (isOpen(name, word) && ONSET.test(key))) return false;
  if (CONSONANTS.test(key)) return !/^(?:mrs?|dr|st)$/.test(key);
  const last = index === name.words.length - 1 && index !== name.givenAt;
  return !last && LIKE_INITIALS.test(key);
}
