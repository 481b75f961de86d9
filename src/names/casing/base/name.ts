import type {NamePart} from '../../text/types.js';
import {Word} from '../../text/words.js';
import type {Lexicon} from './lexicon.js';

/** A name as the rules see it. */
export interface Name {
  readonly words: readonly Word[];
  readonly lexicon: Lexicon;
  readonly part: NamePart;
  /** Whether it is still being typed, so that more may follow. */
  readonly live: boolean;
  /** In `Family, Given` order, the index of the first given name; otherwise -1. */
  readonly givenAt: number;
}

/** Whether the next key may make this a longer word. */
export const isOpen = (name: Name, word: Word): boolean => name.live && word.after === 'edge';

/** Whether the word at `index` is where a given name starts. */
export const startsGivenName = ({part, givenAt}: Name, index: number): boolean =>
  givenAt < 0 ? index === 0 && part !== 'family' : index === givenAt;
