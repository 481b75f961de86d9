import {BEFORE_FATHER, FAMILY_PREFIXES} from '../parts/part-words.js';
import type {NameParts} from '../parts/types.js';
import {type NameWord, type Vocabulary, foldWord, writtenWords} from './vocabulary.js';

/** A divided name, ready to be compared. */
export interface ComparableName {
  /** Its given names, any nickname, and then its family names, without particles. */
  readonly words: readonly NameWord[];
  /** The place of the first family name among them. */
  readonly familyStart: number;
  /** All its letters, so that `Yong-il` meets `Yongil`, and `De Berry` `DeBerry`. */
  readonly letters: string;
  /** The same for `Jr.` and `Junior`; '' if it has none. */
  readonly generation: string;
  /** Whether its title is a man's or a woman's; '' if it does not say. */
  readonly sex: string;
}

/** Each entry is words that mean the same, and the first stands for them all. */
function meanings(entries: string): (text: string) => string {
  const lists = entries.split(';').map((entry) => entry.trim().split(' '));
  const table = new Map(lists.flatMap((words) => words.map((word) => [word, words[0]!])));
  return (text) =>
    writtenWords(text)
      .map((word) => table.get(foldWord(word)))
      .find(Boolean) ?? '';
}

const generationIn = meanings(
  'jr jnr jun junior filho fils ml младшии ii 2; sr snr sen senior pere старшии i; iii 3; iv 4; v 5',
);
const sexIn = meanings(`mr mister sir herr herrn monsieur senor signor dhr;
  mrs ms miss dame lady frau mme madame mlle sra srta senora signora mevr mevrouw`);

const MORE_PARTICLES = new Set('der den dos das do los las ten ter zu y e i'.split(' '));

const isParticle = ({key}: NameWord): boolean =>
  FAMILY_PREFIXES.has(key) || BEFORE_FATHER.has(key) || MORE_PARTICLES.has(key);

export const lettersOf = (words: readonly NameWord[]): string =>
  words.reduce((letters, {key}) => letters + key, '');

export function comparableName(parts: NameParts, vocabulary: Vocabulary): ComparableName {
  const given = vocabulary.wordsIn(`${parts.given} ${parts.nickname}`);
  const family = vocabulary.wordsIn(parts.family);
  const core = family.filter((word, place) => place === family.length - 1 || !isParticle(word));
  return {
    words: [...given, ...core],
    familyStart: given.length,
    letters: lettersOf(given) + lettersOf(family),
    generation: generationIn(parts.suffix),
    sex: sexIn(parts.title),
  };
}
