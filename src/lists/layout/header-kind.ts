import type {NamePart} from '../../names/text/types.js';
import {
  isFamilyHeader,
  isFullHeader,
  isGivenHeader,
  isNameWord,
  isOtherHeader,
  isPersonWord,
} from './header-words.js';
import {wordsOf} from './words.js';

/**
 * What a header says of its column: a part of a name; `name`, of whichever part; `person`, perhaps
 * by name; `named`, a name or a person's something; or `other`, no person's name.
 */
export type HeaderKind = NamePart | 'name' | 'person' | 'named' | 'other';

const MAX_HEADER_LENGTH = 80;
const MAX_PHRASE_WORDS = 3;
/** Shorter header words, such as Vietnamese Họ, are also words of names. */
const MIN_PHRASE_LENGTH = 4;
// Not every language's: Ime and Nimi are given names.
const NAME_OF = /^(?:names?|nom|naam|nombre|nome|navn|namn)$/;
// These tell whose name a first or last name is, so they do not make it something else.
const OWNERS = /^(?:user|account|host|company|business|team|club|address|by|utilisateur|usuario)$/;

const isPerson = (word: string): boolean =>
  isPersonWord(word) || isPersonWord(word.replace(/s$/, ''));

export function headerKind(header: string): HeaderKind | undefined {
  if (header.length > MAX_HEADER_LENGTH || header.includes('@')) return undefined;
  const words = wordsOf(header.replace(/(\p{Ll})(\p{Lu}\p{Ll}|ID)/gu, '$1 $2'));
  const whole = words.join('');
  if (whole === 'first' || whole === 'given' || whole === 'middle') return 'given';
  if (whole === 'last' || whole === 'family') return 'family';
  if (isNameWord(whole)) return 'name';
  const phrases = words
    .flatMap((_word, i) =>
      Array.from({length: MAX_PHRASE_WORDS}, (_none, n) => words.slice(i, i + n + 1).join('')),
    )
    .filter((phrase) => phrase === whole || phrase.length >= MIN_PHRASE_LENGTH);
  const others = words.filter(isOtherHeader);
  const [given, family] = [phrases.some(isGivenHeader), phrases.some(isFamilyHeader)];
  if (isFullHeader(whole)) return 'full';
  if ((given || family) && others.every((word) => OWNERS.test(word))) {
    // As in "first and last name" and "nom et prénom".
    const hasBoth =
      (given && family) ||
      (family && words.includes('first')) ||
      (isNameWord(words[0]!) && !isFamilyHeader(whole) && !isGivenHeader(whole));
    if (hasBoth) return 'full';
    return given ? 'given' : 'family';
  }
  const [named, personal] = [words.some((word) => NAME_OF.test(word)), words.some(isPerson)];
  if (others.length > 0)
    return named && personal && others.every((word) => OWNERS.test(word)) ? 'named' : 'other';
  if (phrases.some(isFullHeader) || (named && personal)) return 'full';
  if (personal) return words.length === 1 ? 'person' : 'named';
  const owner = /^(.+?)s?(?:name|naam|namn|navn)$/.exec(whole)?.[1];
  if (owner && isOtherHeader(owner)) return 'other';
  if (owner && (isPerson(owner) || isPerson(owner.slice(0, -1)))) return 'full';
  return named ? 'named' : undefined;
}

/** Whether the header alone is reason enough to take its column for names. */
export function saysName(kind: HeaderKind | undefined): kind is NamePart | 'name' {
  return kind === 'name' || kind === 'full' || kind === 'given' || kind === 'family';
}
