// What the values of one column look like.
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
import {isPlaceOrFirm} from '../words/common-words.js';
import {type LetterOdds, nameLikeness, romanise} from '../words/letters.js';
import {fold, wordsOf} from '../words/words.js';
import {isNameLike} from './values.js';

interface Value {
  readonly text: string;
  /** Folded, in Latin letters, and without initials, particles and titles. */
  readonly words: readonly string[];
  readonly hasGiven: boolean;
}

const MAX_VALUES = 60;
const MAX_NAME_WORDS = 5;
/** As in `Ann Lee (Guest)`, `Ann Lee <ann@example.org>` and `Ann Lee - MDB/MA`. */
const BESIDE_NAME = /(?<=\S)(?: *[(<[].*[)>\]]| +- .*)$/;
/** Two to four characters, the last of which is not that for a city, a district or a station. */
const EAST_ASIAN_NAME = /^[\p{sc=Han}\p{sc=Hangul}]{2,4}(?<![市県省区區县镇町州府駅站시군구])$/u;
/** Damage and stand-ins turn up in any column, and say nothing of it. */
const SILENT = new Set(['placeholder', 'formula', 'garbled', 'undecodable', 'markup', 'too-long']);

/** `van der Berg` is one word, and `J. Smith` two. */
const hasSeveralWords = (text: string): boolean =>
  text.split(/[\s,]+/).filter((word) => !isParticle(fold(word))).length > 1;

/** Traits that speak against a person. A value counts for the first that it has, and no other. */
const AGAINST = {
  notNameShaped: ({text, words}) => !isNameLike(text) || words.length > MAX_NAME_WORDS,
  organisation: ({text}) => isOrganisation(text) || isEstablishment(text, wordsOf(text)),
  // Many places are also names, and stay so beside a given name: Jack London.
  place: ({text, words, hasGiven}) =>
    isCountry(text) ||
    /-(?:l[eè]s|sur|sous|en|upon)-/i.test(text) ||
    words.some(
      (word) => isPlaceOrFirm(word) && !(hasGiven && words.length > 1 && isFamiliar(word)),
    ),
  everydayWord: ({words}) => words.some(isEverydayWord),
  // `PHO` and `Reno, NV`, but not `ANN`.
  code: ({text, words}) => /^[a-z]{1,3}$|, [a-z]{2}$/i.test(text) && !words.every(isFamiliar),
  // `anna-felsbach`, but not `anna-lena`.
  slug: ({text, words, hasGiven}) =>
    /^[a-z]+(?:-[a-z]+)+$/.test(text) && hasGiven && !words.every(isFamiliarGiven),
  // `Quercus robur` and `Fase de grupos`.
  sentenceCase: ({text, hasGiven}) => !hasGiven && /^\p{Lu}\p{Ll}.* \p{Ll}{4}/u.test(text),
} satisfies Record<string, (value: Value) => boolean>;

/** Traits that speak for a person, in a value that has none of the above. */
const FOR = {
  givenAlone: ({text, words: [first = '']}) => !text.includes(' ') && isFamiliarGiven(first),
  familyAlone: ({text, words}) => !hasSeveralWords(text) && words.some(isFamiliarFamily),
  givenAndMore: ({text, hasGiven}) => hasGiven && text.includes(' '),
  initials: ({text}) => /(?:^|[\s,.])\p{L}\./u.test(text),
} satisfies Record<string, (value: Value) => boolean>;

export const speaksAgainst = (trait: string): boolean => trait in AGAINST;

type Trait = keyof typeof AGAINST | keyof typeof FOR;

export interface Profile {
  /** The number of distinct values. */
  readonly count: number;
  /** The share of them with any trait against a person. */
  readonly against: number;
  /** The share that have the shape of a whole name: several words, or a few East Asian characters. */
  readonly wholeShape: number;
  /** Shares of the distinct values, but for `repeats`, of the cells, and the mean of `letters`. */
  readonly shares: Record<Trait | 'severalWords' | 'sharedWord' | 'repeats' | 'letters', number>;
}

export const nameWordsOf = (text: string): string[] =>
  wordsOf(text)
    .filter(
      (word, _i, all) =>
        all.length === 1 || (word.length > 1 && !isParticle(word) && !isHonorific(word)),
    )
    .map(romanise);

function valueOf(text: string): Value {
  const words = nameWordsOf(text);
  return {text, words, hasGiven: words.some(isFamiliarGiven)};
}

/** How many more values have the commonest word that is unlike a name: `County`, `FC`, `Casa`. */
function countSharedWord(values: readonly Value[], odds: LetterOdds): number {
  const counts = new Map<string, number>();
  for (const {words} of values)
    for (const word of new Set(words)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const shared = [...counts].filter(
    ([word, count]) => count > 1 && !isFamiliar(word) && nameLikeness([word], odds) <= 0,
  );
  return Math.max(1, ...shared.map(([, count]) => count)) - 1;
}

export function profile(cells: readonly string[], odds: LetterOdds): Profile {
  const filled = cells
    .filter(Boolean)
    .slice(0, MAX_VALUES)
    .map((cell) => cell.replace(BESIDE_NAME, ''));
  const distinct = [...new Set(filled)];
  const values = distinct.filter((text) => !SILENT.has(notAName(text)!)).map(valueOf);
  const ofAll = (count: number): number => count / Math.max(1, values.length);
  const traits = {} as Record<Trait, number>;
  let rest = values;
  for (const [trait, has] of Object.entries(AGAINST)) {
    const {length} = rest;
    rest = rest.filter((value) => !has(value));
    traits[trait as Trait] = ofAll(length - rest.length);
  }
  for (const [trait, has] of Object.entries(FOR))
    traits[trait as Trait] = ofAll(rest.filter(has).length);
  const shares = {
    ...traits,
    severalWords: ofAll(values.filter(({text}) => hasSeveralWords(text)).length),
    sharedWord: ofAll(countSharedWord(rest, odds)),
    repeats: (filled.length - distinct.length) / Math.max(1, filled.length),
    letters: ofAll(rest.reduce((sum, {words}) => sum + nameLikeness(words, odds), 0)),
  };
  const wholes = rest.filter(({text}) => hasSeveralWords(text) || EAST_ASIAN_NAME.test(text));
  return {
    count: values.length,
    wholeShape: ofAll(wholes.length),
    against: ofAll(values.length - rest.length),
    shares,
  };
}
