import {
  EAST_ASIAN_FAMILY_NAMES,
  SYLLABLE,
  VOWELLESS_SYLLABLES,
} from '../../languages/east-asian.js';
import {AFTER_ARABIC_APOSTROPHE, ELISIONS} from '../../languages/prefix-words.js';
import {type Name, isUnfinished, startsGivenName} from '../base/name.js';

const IOTATED_VOWEL = /^[яюєїеё]/;

/** Whether a new name starts after the apostrophe before this word: `O'Neill`, but not `Ja'far`. */
export function followsElision(name: Name, index: number): boolean {
  const {words, lexicon} = name;
  if (lexicon.language.apostropheInLetters || IOTATED_VOWEL.test(words[index]!.key)) return false;
  const previous = words[index - 1]!;
  if (startsGivenName(name, index - 1) && lexicon.givenNamePrefixes.has(previous.key))
    return !AFTER_ARABIC_APOSTROPHE.test(words[index]!.key);
  return ELISIONS.has(previous.key) && (index === 1 || previous.before !== 'apostrophe');
}

/** Whether the word and the one before its hyphen could be a Korean or Chinese given name. */
export function isSecondSyllable(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const previous = name.words[index - 1]!.key;
  if (!SYLLABLE.test(previous) && !VOWELLESS_SYLLABLES.has(previous)) return false;
  return SYLLABLE.test(word.key) || (isUnfinished(name, word) && SYLLABLE.test(`${word.key}a`));
}

function followsEastAsianFamilyName({words}: Name, index: number): boolean {
  const isFamilyName = (at: number): boolean => EAST_ASIAN_FAMILY_NAMES.has(words[at]!.key);
  if (index < 2 || !isFamilyName(index - 2)) return false;
  // In `Amy Lee Chan-Wong` the hyphen joins two family names.
  return !(index > 2 && isFamilyName(index - 1) && isFamilyName(index));
}

/** Whether the word after a hyphen only continues the name before it, and so has no capital. */
export function continuesAfterHyphen(name: Name, index: number): boolean {
  const {language} = name.lexicon;
  const word = name.words[index]!;
  const previous = name.words[index - 1]!;
  if (word.after === 'dot' && word.letters === 1) return false;
  if (language.vowelHyphen && /^(?:aho|oja)$/.test(word.key))
    return previous.key.endsWith(word.key.charAt(0)) && !/^(?:ala|yli|ylä)$/.test(previous.key);
  if (previous.letters < 2 || previous.particle || !isSecondSyllable(name, index)) return false;
  return language.hyphenatedSyllables ?? followsEastAsianFamilyName(name, index);
}
