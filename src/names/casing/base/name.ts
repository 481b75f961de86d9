import type {NamePart} from '../../text/types.js';
import {Word} from '../../text/words.js';
import {type Lexicon, lookUp} from './lexicon.js';

/** A name as the rules see it. */
export interface Name {
  readonly words: readonly Word[];
  readonly lexicon: Lexicon;
  readonly part: NamePart;
  /** Whether it is still being typed, so that more may follow. */
  readonly live: boolean;
  /** In `Family, Given` order, the index of the first given name; otherwise -1. */
  givenAt: number;
  /** The index at which the name of an organisation starts, or Infinity. */
  firmAt: number;
  /** Whether its letters rule out a title, a credential or anything else around it. */
  hasOnlyNames: boolean;
}

// No rule looks further back than this, which keeps them all linear in the length of the text.
const REACH = 8;

/** Whether the next key may make this a longer word. */
export const isUnfinished = (name: Name, word: Word): boolean => name.live && word.after === 'edge';

/** Whether the word at `index` is where a given name starts. */
export const startsGivenName = ({part, givenAt}: Name, index: number): boolean =>
  givenAt < 0 ? index === 0 && part !== 'family' : index === givenAt;

export const isParticleWord = (name: Name, word: Word): boolean =>
  (lookUp(name.lexicon, word)?.particles.length ?? 0) > 0;

/**
 * Whether both a given and a family name come before `index`. `Yo-Yo` is one name, and so are
 * `van Dam` and `Jerry J.`
 */
export function followsWholeName(name: Name, index: number): boolean {
  let names = name.part === 'family' ? 1 : 0;
  let seen = false;
  for (let i = index - 1; i >= 0 && i >= index - REACH && names < 2; i--) {
    const word = name.words[i]!;
    if (word.role !== 'name' || word.after === 'hyphen' || word.after === 'apostrophe') continue;
    if (word.letters === 1 ? !seen : seen && isParticleWord(name, word)) continue;
    names++;
    seen = true;
  }
  return names >= 2;
}

/** Where the remark that holds this word starts, if it is in one: `Jane Doe, editor`. Else -1. */
export function remarkStart(name: Name, index: number): number {
  for (let i = index; i > 0 && i > index - REACH; i--) {
    const word = name.words[i]!;
    if (word.setOff) return followsWholeName(name, i) ? i : -1;
    if (word.before === 'other' || word.before === 'and') break;
  }
  return -1;
}
