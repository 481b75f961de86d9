import {isOrganisation} from '../../../names/doubts/organisations.js';
import {isFamilyName, isGivenName} from '../words/common-words.js';
import {notAName} from '../cells/not-a-name.js';
import {isFamiliarFamily, isFamiliarGiven, personOrThing} from '../cells/person-or-thing.js';
import {share, wordsOf} from '../words/words.js';

/** What the values in a column look like. All but the two counts are shares. */
export interface Profile {
  readonly filled: number;
  /** Of those filled: numbers, addresses and the like. */
  readonly data: number;
  readonly userNames: number;
  readonly organisations: number;
  readonly distinct: number;
  /** The others, which the rest are shares of. */
  readonly texts: number;
  readonly people: number;
  readonly things: number;
  readonly nameLike: number;
  readonly given: number;
  readonly family: number;
  readonly severalWords: number;
}

const NAME_SHAPE = /^[\p{L}"“(ʻ'’][\p{L}\p{M}\s.,'’‘ʼ"“”()·・‐–&/-]*$/u;
const MAX_NAME_WORDS = 8;
const MAX_PROFILE_VALUES = 60;

export function isNameLike(value: string): boolean {
  const text = value.trim();
  return !notAName(text) && NAME_SHAPE.test(text) && text.split(/\s+/).length <= MAX_NAME_WORDS;
}

/** Whether a value is plainly data, which no header would be. */
export function isData(value: string): boolean {
  const kind = notAName(value);
  return kind === 'number' || kind === 'email' || kind === 'url';
}

/** By the short lists, since the long ones hold words of headers too: Price, Street, Page. */
export function hasKnownName(value: string): boolean {
  return isNameLike(value) && wordsOf(value).some((w) => isGivenName(w) || isFamilyName(w));
}

export function profile(values: readonly string[]): Profile {
  const filled = values
    .filter((value) => value !== '')
    .slice(0, MAX_PROFILE_VALUES)
    .map((text) => ({
      text,
      kind: notAName(text) ?? (isOrganisation(text) ? 'organisation' : undefined),
    }))
    .filter(({kind}) => kind !== 'placeholder');
  const texts = filled.filter(({kind}) => !kind).map(({text}) => text);
  const verdicts = texts.map(personOrThing);
  const words = texts.map(wordsOf);
  const ofKind = (wanted: string): number => share(filled, ({kind}) => kind === wanted);
  return {
    filled: filled.length,
    data: share(filled, ({kind}) => kind !== undefined && kind !== 'organisation'),
    userNames: ofKind('user-name'),
    organisations: ofKind('organisation'),
    distinct: new Set(filled.map(({text}) => text)).size / Math.max(1, filled.length),
    texts: texts.length,
    people: share(verdicts, (verdict) => verdict === 'person'),
    things: share(verdicts, (verdict) => verdict === 'thing'),
    nameLike: share(texts, isNameLike),
    given: share(words, ([first = '']) => isFamiliarGiven(first)),
    family: share(words, (all) => isFamiliarFamily(all.at(-1) ?? '')),
    severalWords: share(texts, (text) => /\S\s+\S/.test(text)),
  };
}
