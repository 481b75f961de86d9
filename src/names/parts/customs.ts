import type {Language} from '../languages/language.js';

/** How the speakers of a language put a name together, where that differs from most of Europe. */
export interface NamingCustom {
  /**
   * The natural logarithm of the odds that a name without a comma has its family name first, before
   * its words are looked at. Above 0, it is also the order in which parts are joined.
   */
  readonly familyFirst?: number;
  /** A family name that comes first is one word. */
  readonly oneWordFamilyFirst?: true;
  /** Nearly every family name is one syllable. */
  readonly oneSyllableFamily?: true;
  /** Most people have two family names. */
  readonly twoFamilyNames?: true;
  /** Few people have two, so that a word in the middle is a middle name even if it looks like one. */
  readonly oneFamilyName?: true;
  /** Many people have a single name. */
  readonly singleNames?: true;
  /** People are listed by their given names. */
  readonly sortsByGiven?: true;
  /**
   * Which particles a family name is sorted under. By default, those that have a capital. A list
   * names more of them.
   */
  readonly sortsByParticles?: 'all' | 'none' | readonly string[];
  /** In Chinese characters, most family names have two. */
  readonly twoCharacterFamily?: true;
}

// Registers in these languages put the family name first, and running text does not.
const EITHER_ORDER = {familyFirst: -2.5};

const CUSTOMS: Readonly<Record<string, NamingCustom | undefined>> = {
  af: {sortsByParticles: 'all'},
  az: {oneFamilyName: true},
  be: EITHER_ORDER,
  ca: {twoFamilyNames: true},
  da: {oneFamilyName: true},
  en: {oneFamilyName: true},
  es: {twoFamilyNames: true},
  eu: {twoFamilyNames: true},
  fr: {sortsByParticles: ['du', 'des', 'le', 'la']},
  gl: {twoFamilyNames: true},
  hu: {familyFirst: 1.5},
  id: {oneFamilyName: true, singleNames: true, sortsByGiven: true},
  is: {oneFamilyName: true, sortsByGiven: true},
  it: {sortsByParticles: 'all'},
  // In Latin letters. A name in an East Asian script has its family name first in any language.
  ja: {familyFirst: -1, oneWordFamilyFirst: true, twoCharacterFamily: true},
  ko: {familyFirst: 1.5, oneWordFamilyFirst: true, oneSyllableFamily: true},
  ms: {oneFamilyName: true, singleNames: true, sortsByGiven: true},
  nl: {sortsByParticles: 'none'},
  'nl-BE': {sortsByParticles: 'all'},
  no: {oneFamilyName: true},
  pt: {twoFamilyNames: true},
  ru: EITHER_ORDER,
  tr: {oneFamilyName: true},
  uk: EITHER_ORDER,
  uz: EITHER_ORDER,
  vi: {familyFirst: 3, oneWordFamilyFirst: true},
  zh: {familyFirst: 1.5, oneWordFamilyFirst: true, oneSyllableFamily: true},
};
const USUAL: NamingCustom = {};

export const customOf = ({code}: Language): NamingCustom => CUSTOMS[code] ?? USUAL;
