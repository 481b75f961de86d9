import {figuresOf, keyOf} from '../parts/word-figures.js';
import {COMMON_NAMES} from './common-names.js';
import {fullNamesOf} from './nicknames.js';
import {soundOf} from './sound.js';

/** A word of a name, without its case and accents. A vocabulary has one object for each. */
export interface NameWord {
  readonly key: string;
  readonly sound: string;
  /** A bit for each letter of the key, which tells most words apart at once. */
  readonly letters: number;
  readonly isInitial: boolean;
  /** The names that it may be a nickname for, and their sounds where those are not its own. */
  readonly fullNames: readonly string[];
  readonly otherSounds: readonly string[];
  /** How many of the list's distinct names have it. */
  count: number;
  /** The share of all people who have it, once that has been looked up. */
  usualShare: number | undefined;
}

const WORD = /[\p{L}\p{M}'’ʼ`´]+|\d+/gu;
/** The letters that `keyOf` leaves, since they have no accent to take off. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  ð: 'd',
  þ: 'th',
  "'": '',
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

const SHARES = {common: 1e-2, known: 3e-4, unknown: 2e-5};
/** A list of this many names says as much about how common a word is as the tables do. */
const TABLES_WEIGHT = 1000;

/** A name's words as they are written. A hyphen parts two, and an apostrophe does not. */
export const writtenWords = (text: string): string[] => text.match(WORD) ?? [];

/** `O’Néill` gives `oneill`. A number stays as it is. */
export const foldWord = (word: string): string =>
  word <= '9\uffff' && word >= '0'
    ? word
    : keyOf(word).replace(NOT_PLAIN, (letter) => PLAIN[letter]!);

function newWord(key: string): NameWord {
  let letters = 0;
  for (let at = 0; at < key.length; at++) letters |= 1 << key.charCodeAt(at);
  // A Chinese character is a whole name.
  const isInitial = key.length === 1 && key !== key.toUpperCase();
  const sound = key > '9\uffff' ? soundOf(key) : key;
  const fullNames = fullNamesOf(key);
  const otherSounds = fullNames.map(soundOf).filter((other) => other !== sound);
  return {key, sound, letters, isInitial, fullNames, otherSounds, count: 0, usualShare: undefined};
}

function usualShareOf(word: NameWord): number {
  return (word.usualShare ??= COMMON_NAMES.has(word.key)
    ? SHARES.common
    : word.fullNames.length > 0 || figuresOf(word.key).isKnown
      ? SHARES.known
      : SHARES.unknown);
}

/** Whether the tables have it as a name, so that it is unlikely to be a slip for another. */
export const isKnownName = (word: NameWord): boolean => usualShareOf(word) > SHARES.unknown;

/** The words of one list's names, and how common each is. */
export class Vocabulary {
  private readonly byText = new Map<string, NameWord>();
  /** How many names have been counted. */
  size = 0;

  wordsIn(text: string): NameWord[] {
    const words: NameWord[] = [];
    for (const written of writtenWords(text)) {
      const word = this.byText.get(written) ?? this.add(written);
      if (word.key !== '') words.push(word);
    }
    return words;
  }

  /** Call it once for each distinct name, so that one person's many rows do not make a name common. */
  count(words: readonly NameWord[]): void {
    for (const word of words) word.count++;
    this.size++;
  }

  /** The logarithm of the odds against a third person of the list having a word that two names share. */
  rarity(word: NameWord): number {
    const others = Math.max(0, word.count - 2);
    return Math.log((this.size + TABLES_WEIGHT) / (others + TABLES_WEIGHT * usualShareOf(word)));
  }

  private add(written: string): NameWord {
    const key = foldWord(written);
    let word = this.byText.get(key);
    if (!word) this.byText.set(key, (word = newWord(key)));
    this.byText.set(written, word);
    return word;
  }
}
