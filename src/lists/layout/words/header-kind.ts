import {
  isAffixHeader,
  isCountryHeader,
  isFamilyHeader,
  isFullHeader,
  isGivenHeader,
  isMiddleHeader,
  isNameWord,
  isOtherHeader,
  isPersonWord,
  isPersonalOwner,
} from './header-words.js';
import {wordsOf} from './words.js';

/** Headers that say clearly that their column holds people's names, and which part. */
export type ClearKind = 'full' | 'given' | 'middle' | 'family';

/**
 * What a header says of its column. Besides the clear kinds: `name`, of whatever; `affix`, perhaps
 * titles, particles or suffixes; `person`, perhaps by name; `named`, the name of something that we
 * do not know, or a person's something; or `other`, no person's name.
 */
export type HeaderKind = ClearKind | 'name' | 'affix' | 'person' | 'named' | 'other';

const MAX_HEADER_LENGTH = 120;
const MAX_PHRASE_WORDS = 3;
/** Shorter header words, such as Vietnamese Họ, are also words of names. */
const MIN_PHRASE_LENGTH = 4;
// Not every language's: Ime and Nimi are given names.
const NAME_OF = /^(?:names?|nom|naam|nombre|nome|navn|namn)$/;
// These tell whose name a first or last name is, so they do not make it something else.
const OWNERS =
  /^(?:user|account|host|company|business|team|club|address|order|ticket|event|by|utilisateur|usuario)$/;
/** They lead from "name" to whose it is: "Name of the child", "Nom du client". */
const OF = /^(?:of|the|your|du|de|des|der|la|l|d|del|della|do|da|van|het)$/;
const PART_WORDS: Readonly<Record<string, ClearKind | undefined>> = {
  first: 'given',
  given: 'given',
  last: 'family',
  family: 'family',
};

const isPerson = (word: string): boolean =>
  isPersonWord(word) ||
  isPersonWord(word.replace(/e?s$/, '')) ||
  isPersonWord(word.replace(/s$/, ''));
const isOther = (word: string): boolean => isOtherHeader(word) || isCountryHeader(word);

function partNamed(words: readonly string[]): ClearKind | undefined {
  const whole = words.join('');
  const phrases = words
    .flatMap((_word, i) =>
      Array.from({length: MAX_PHRASE_WORDS}, (_none, n) => words.slice(i, i + n + 1).join('')),
    )
    .filter((phrase) => phrase === whole || phrase.length >= MIN_PHRASE_LENGTH);
  const [given, family] = [phrases.some(isGivenHeader), phrases.some(isFamilyHeader)];
  if (isFullHeader(whole)) return 'full';
  if (phrases.some((phrase) => isMiddleHeader(phrase) && (phrase !== 'middle' || phrase === whole)))
    return words.includes('first') ? 'given' : 'middle';
  if (!given && !family) return phrases.some(isFullHeader) ? 'full' : undefined;
  // As in "first and last name" and "nom et prénom".
  const hasBoth =
    (given && family) ||
    (family && words.includes('first')) ||
    (isNameWord(words[0]!) && !isFamilyHeader(whole) && !isGivenHeader(whole));
  if (hasBoth) return 'full';
  return given ? 'given' : 'family';
}

/** Whose name it is: the word before "name", or else the one that "name of" leads to. */
function kindByOwner(words: readonly string[], at: number): HeaderKind {
  const before = words.slice(0, at).filter((word) => word !== 's');
  const after = words.slice(at + 1).filter((word) => !OF.test(word));
  const owner = OF.test(words[at + 1] ?? '') ? after.at(-1) : (before.at(-1) ?? after[0]);
  if (owner === undefined) return 'name';
  if (isPerson(owner) || isPersonalOwner(owner))
    return after.some((word) => word !== owner && isOther(word)) ? 'other' : 'full';
  if (!words.some(isOther)) return 'named';
  return words.some(isPerson) && OWNERS.test(owner) ? 'named' : 'other';
}

function kindOfWords(words: readonly string[]): HeaderKind | undefined {
  const whole = words.join('');
  if (Object.hasOwn(PART_WORDS, whole)) return PART_WORDS[whole];
  if (isNameWord(whole)) return 'name';
  const others = words.filter(isOther).filter((word) => !OWNERS.test(word));
  const part = partNamed(words);
  const endsInAffix = /^(?:prefix|suffix|salutation)$/.test(words.at(-1) ?? '');
  if (isAffixHeader(whole) || endsInAffix) return 'affix';
  if (part && (others.length === 0 || isFullHeader(whole))) return part;
  const at = words.findIndex((word) => NAME_OF.test(word));
  if (at >= 0) return part ? 'other' : kindByOwner(words, at);
  if (words.some(isOther)) return 'other';
  if (words.some(isPerson)) return isPerson(words.at(-1)!) ? 'person' : 'named';
  const owner = /^(.+?)s?(?:name|naam|namn|navn)$/.exec(whole)?.[1];
  if (!owner) return undefined;
  const stems = [owner, owner.slice(0, -1)];
  if (stems.some(isOther)) return 'other';
  return stems.some(isPerson) ? 'full' : undefined;
}

export function headerKind(header: string): HeaderKind | undefined {
  if (header.length > MAX_HEADER_LENGTH || header.includes('@')) return undefined;
  const spaced = header.replace(/(\p{Ll})(\p{Lu}\p{Ll}|ID)/gu, '$1 $2');
  const kind = kindOfWords(wordsOf(spaced));
  // A remark in brackets matters only if it says more: "Name (first)", but not "Name (required)".
  const bare = spaced.replace(/(?<=\S) *[([].*/, '');
  if (bare === spaced || isClear(kind)) return kind;
  const remark = wordsOf(spaced.slice(bare.length));
  const outer = kindOfWords(wordsOf(bare));
  const inner = kindOfWords(remark);
  if (outer === 'name' && isClear(inner)) return inner;
  // As in a meeting's "User Name (Original Name)".
  if (outer === 'other' && inner === 'full') return 'named';
  return remark.length === 1 && inner === 'other' ? 'other' : (outer ?? kind);
}

export const isClear = (kind: HeaderKind | undefined): kind is ClearKind =>
  kind === 'full' || kind === 'given' || kind === 'middle' || kind === 'family';

/** Whether the header speaks of names at all. */
export const saysName = (kind: HeaderKind | undefined): boolean => kind === 'name' || isClear(kind);
