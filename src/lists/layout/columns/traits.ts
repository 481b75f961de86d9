// What one value says of its column.
import {isOrganisation} from '../../../names/doubts/organisations.js';
import {isCountry} from '../cells/countries.js';
import {notAName} from '../cells/not-a-name.js';
import {
  isEstablishment,
  isEverydayWord,
  isFamiliar,
  isFamiliarFamily,
  isFamiliarGiven,
} from '../cells/person-or-thing.js';
import {isHonorific, isParticle} from '../words/affixes.js';
import {isPlaceOrFirm, isPlaceWord} from '../words/common-words.js';
import {romanise} from '../words/letters.js';
import {isTotalWord} from '../words/thing-words.js';
import {fold, remembering, wordsOf} from '../words/words.js';
import {isNameLike} from './values.js';

interface Words {
  readonly text: string;
  /** Folded, in Latin letters, and without initials, particles and titles. */
  readonly words: readonly string[];
  readonly hasGiven: boolean;
  /** `J. Smith` has several words, and `van der Berg` does not. */
  readonly hasSeveral: boolean;
}

const MAX_NAME_WORDS = 5;
/** As in `Ann Lee (Guest)`, `Ann Lee <ann@example.org>` and `Ann Lee - MDB/MA`. */
const BESIDE_NAME = /(?<=\S)(?: *[(<[].*[)>\]]| +- .*)$/;
/** Two to four characters, the last of which is not that for a city, a district or a station. */
const EAST_ASIAN_NAME = /^[\p{sc=Han}\p{sc=Hangul}]{2,4}(?<![市県省区區县镇町州府駅站시군구])$/u;
/** Damage and placeholders, like totals, turn up in any column, and say nothing of it. */
const SILENT = new Set(['placeholder', 'formula', 'garbled', 'undecodable', 'markup', 'too-long']);

/** Traits that speak against a person. A value counts for the first that it has, and no other. */
const AGAINST = {
  notNameShaped: ({text, words}) => !isNameLike(text) || words.length > MAX_NAME_WORDS,
  organisation: ({text}) => isOrganisation(text) || isEstablishment(text, wordsOf(text)),
  // Beside a given name, a town is a family name: Jack London.
  place: ({text, words, hasGiven}) =>
    isCountry(text) ||
    /-(?:l[eè]s|sur|sous|en|upon)-/i.test(text) ||
    words.some(
      hasGiven && words.length > 1
        ? (word) => isPlaceWord(word) && !isFamiliar(word)
        : isPlaceOrFirm,
    ),
  everydayWord: ({words}) => words.some(isEverydayWord),
  // `PHO` and `Reno, NV`, but not `ANN`.
  code: ({text, words}) => /^[a-z]{1,3}$|, [a-z]{2}$/i.test(text) && !words.every(isFamiliar),
  // `anna-felsbach`, but not `anna-lena`.
  slug: ({text, words, hasGiven}) =>
    /^[a-z]+(?:-[a-z]+)+$/.test(text) && hasGiven && !words.every(isFamiliarGiven),
  // `Quercus robur` and `Fase de grupos`.
  sentenceCase: ({text, hasGiven}) => !hasGiven && /^\p{Lu}\p{Ll}.* \p{Ll}{4}/u.test(text),
} satisfies Record<string, (value: Words) => boolean>;

/** Traits that speak for a person, in a value that has none of the above. */
const FOR = {
  givenAlone: ({text, words: [first = '']}) => !text.includes(' ') && isFamiliarGiven(first),
  familyAlone: ({hasSeveral, words}) => !hasSeveral && words.some(isFamiliarFamily),
  givenAndMore: ({text, hasGiven}) => hasGiven && text.includes(' '),
  wholeShape: ({text, hasSeveral}) => hasSeveral || EAST_ASIAN_NAME.test(text),
  initials: ({text}) => /(?:^|[\s,.])\p{L}\./u.test(text),
} satisfies Record<string, (value: Words) => boolean>;

export type Trait = keyof typeof AGAINST | keyof typeof FOR;
export const TRAITS_AGAINST = Object.keys(AGAINST) as (keyof typeof AGAINST)[];
export const TRAITS_FOR = Object.keys(FOR) as (keyof typeof FOR)[];

export interface Value extends Words {
  readonly saysNothing: boolean;
  readonly isAgainst: boolean;
  readonly traits: readonly Trait[];
}

export const nameWordsOf = (text: string): string[] =>
  wordsOf(text)
    .filter(
      (word, _i, all) =>
        all.length === 1 || (word.length > 1 && !isParticle(word) && !isHonorific(word)),
    )
    .map(romanise);

export const valueOf = remembering((cell): Value => {
  const text = cell.replace(BESIDE_NAME, '');
  const words = nameWordsOf(text);
  const hasSeveral = text.split(/[\s,]+/).filter((word) => !isParticle(fold(word))).length > 1;
  const value = {text, words, hasSeveral, hasGiven: words.some(isFamiliarGiven)};
  const against = TRAITS_AGAINST.find((trait) => AGAINST[trait](value));
  const traits = against ? [against] : TRAITS_FOR.filter((trait) => FOR[trait](value));
  return {
    ...value,
    traits,
    isAgainst: against !== undefined,
    saysNothing: SILENT.has(notAName(text)!) || words.some(isTotalWord),
  };
});
