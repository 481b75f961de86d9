import {GAELIC_AFTER_MAC, MC_WITH_CLICK, NOT_GAELIC_MC} from '../../languages/prefix-words.js';
import {type Casing, capitalAt, prefixed} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isUnfinished, startsGivenName} from '../base/name.js';

export const MC: Casing = prefixed(2);
export const MAC: Casing = prefixed(3);
export const IJ: Casing = prefixed(1);
/** A small letter before the capital: `hAnnracháin`. */
export const MUTATED: Casing = capitalAt(1);

const [H, I, M, T] = [...'himt'].map((letter) => letter.charCodeAt(0));
// Before a vowel, ij is not Dutch: Ijeoma, Ijaz.
const DUTCH_IJ = /^ij[b-df-hk-np-tv-z]/;
const BEFORE_H = /^(?:ó|ua|uí|ní)$/;
const H_BEFORE_VOWEL = /^h[aeiouáéíóú]/;

function isMutated({words}: Name, index: number): boolean {
  if (index === 0 || words[index - 1]!.letters > 2 || words[index]!.before !== 'space')
    return false;
  const {key} = words[index]!;
  const previous = words[index - 1]!.key;
  const earlier = index > 1 ? words[index - 2]!.key : '';
  if (previous === 'an') return key.startsWith('ts') && /^(?:mac|mhic|nic)$/.test(earlier);
  // Portuguese has an Ó too: Maria do Ó.
  return BEFORE_H.test(previous) && earlier !== 'do' && H_BEFORE_VOWEL.test(key);
}

/** Whether the word is Mac before a name that usually has a second capital. */
export function isGaelic(word: Word, given: boolean): boolean {
  if (word.initial !== M || !word.key.startsWith('mac')) return false;
  // As a given name it is Mackenzie.
  return GAELIC_AFTER_MAC.test(word.key.slice(3)) && !(given && word.key.startsWith('mack'));
}

function gaelicCasing(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  const {key, letters} = word;
  if (!key.startsWith('mc')) return isGaelic(word, startsGivenName(name, index)) ? MAC : undefined;
  if (letters === 2 || NOT_GAELIC_MC.test(key)) return undefined;
  if (isUnfinished(name, word) || !MC_WITH_CLICK.test(key)) return MC;
  word.otherCasing = MC;
  return undefined;
}

function hasDutchIj(name: Name, word: Word): boolean {
  if (word.key !== 'ij') return DUTCH_IJ.test(word.key) && !name.lexicon.language.dottedI;
  return name.lexicon.language.ijDigraph ?? !isUnfinished(name, word);
}

/** The casing of a word with Mc, Mac, Dutch IJ or an Irish prefix; undefined for any other. */
export function prefixCasing(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  const {initial} = word;
  if (initial === M) return gaelicCasing(name, index);
  if (initial === I) return hasDutchIj(name, word) ? IJ : undefined;
  return (initial === H || initial === T) && isMutated(name, index) ? MUTATED : undefined;
}
