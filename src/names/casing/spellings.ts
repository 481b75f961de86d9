import {type Casing, allCapitals, withoutFarCapitals} from '../text/casing.js';
import {foldCase} from '../text/fold-case.js';
import {APOSTROPHES} from '../text/links.js';
import {normalize} from '../text/normalize.js';
import {WordFilter} from '../text/word-filter.js';
import {Word, splitWords} from '../text/words.js';
import type {Name} from './base/name.js';
import {followsElision} from './conventions/compounds.js';

const APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');

/** Two spellings with one key are the same entry, whatever their case, spacing and normalisation. */
export function spellingKey(spelling: string): string {
  return foldCase(spelling.trim().replace(/\s+/g, ' ')).replace(APOSTROPHE, "'");
}

interface SpelledWord {
  readonly casing: Casing;
  readonly turkic: boolean;
}

/** A tree with one step a word, so that the number of spellings does not slow a search. */
interface Node {
  next?: Map<string, Node>;
  words?: readonly SpelledWord[];
}

export interface Spellings extends Node {
  /** The words that a spelling starts with. */
  filter?: WordFilter;
}

const step = (word: Word, first: boolean): string =>
  first ? word.key : `${word.before} ${word.key}`;

function spelledWord({text, typed, letters}: Word): SpelledWord {
  const casing = typed === allCapitals(letters) ? typed : withoutFarCapitals(typed);
  return {casing, turkic: /[ıİ]/.test(text)};
}

export function indexSpellings(spellings: readonly string[]): Spellings {
  const root: Spellings = {};
  for (const spelling of spellings) {
    if (typeof spelling !== 'string')
      throw new TypeError(`A spelling must be a string, not ${typeof spelling}`);
    const words = splitWords(normalize(spelling));
    if (words[0]) (root.filter ??= new WordFilter()).add(words[0].hash);
    let node: Node = root;
    for (const [i, word] of words.entries()) {
      const next = (node.next ??= new Map<string, Node>());
      node = next.get(step(word, i === 0)) ?? {};
      next.set(step(word, i === 0), node);
    }
    node.words = words.map(spelledWord);
  }
  return root;
}

function longestAt(name: Name, index: number, root: Spellings): readonly SpelledWord[] | undefined {
  const {words} = name;
  // The `an` of `Qur'an` is not a word.
  if (index > 0 && words[index]!.before === 'apostrophe' && !followsElision(name, index))
    return undefined;
  let longest: readonly SpelledWord[] | undefined;
  let node: Node | undefined = root;
  for (let i = index; i < words.length && node?.next; i++) {
    node = node.next.get(step(words[i]!, i === index));
    longest = node?.words ?? longest;
  }
  return longest;
}

/** Cases every run of words that has a spelling: from the left, and the longest run first. */
export function applySpellings(name: Name, spellings: Spellings): void {
  for (let index = 0; index < name.words.length;) {
    const spelled =
      spellings.filter?.mayHave(name.words[index]!.hash) && longestAt(name, index, spellings);
    if (!spelled) index++;
    else
      for (const {casing, turkic} of spelled) {
        const word = name.words[index++]!;
        word.casing = casing;
        word.turkic = turkic;
        word.source = 'spelling';
      }
  }
}
