import {type Casing, TITLE, capitalAt} from './casing.js';
import {GAELIC_AFTER_MAC, NOT_GAELIC_MC} from './languages/prefix-words.js';
import {type Name, isOpen, startsGivenName} from './name.js';

export const MC: Casing = TITLE | capitalAt(2);
export const MAC: Casing = TITLE | capitalAt(3);
export const IJ: Casing = TITLE | capitalAt(1);
/** A small letter before the capital: `hAnnracháin`. */
export const MUTATED: Casing = capitalAt(1);

// Before a vowel, ij is not Dutch: Ijeoma, Ijaz.
const DUTCH_IJ = /^ij[b-df-hk-np-tv-z]/;
const H_BEFORE_VOWEL = /^h[aeiouáéíóú]/;

function isMutated({words}: Name, index: number): boolean {
  const {key, before} = words[index]!;
  if (index === 0 || before !== 'space') return false;
  const previous = words[index - 1]!.key;
  const earlier = index > 1 ? words[index - 2]!.key : '';
  if (previous === 'an') return key.startsWith('ts') && /^(?:mac|mhic|nic)$/.test(earlier);
  // Portuguese has an Ó too: Maria do Ó.
  return (previous === 'ó' || previous === 'ua') && earlier !== 'do' && H_BEFORE_VOWEL.test(key);
}

/** The casing of a word with Mc, Mac, Dutch IJ or an Irish prefix; undefined for any other. */
export function prefixCasing(name: Name, index: number): Casing | undefined {
  const word = name.words[index]!;
  const {key} = word;
  switch (key.charAt(0)) {
    case 'm':
      if (key.startsWith('mc'))
        return word.letters > 2 && !NOT_GAELIC_MC.test(key) ? MC : undefined;
      if (!key.startsWith('mac') || !GAELIC_AFTER_MAC.test(key.slice(3))) return undefined;
      // As a given name it is Mackenzie.
      return key.startsWith('mack') && startsGivenName(name, index) ? undefined : MAC;
    case 'i':
      if (key !== 'ij') return DUTCH_IJ.test(key) && !word.turkic ? IJ : undefined;
      return name.lexicon.language.ijDigraph || !isOpen(name, word) ? IJ : undefined;
    case 'h':
    case 't':
      return isMutated(name, index) ? MUTATED : undefined;
    default:
      return undefined;
  }
}
