import {general} from '../../languages/general.js';
import {TABLES} from '../../languages/index.js';
import {entriesOf} from '../../languages/language.js';
import {RARE_HYPHEN_SUFFIXES, RARE_PARTICLES} from '../../languages/rare-words.js';
import {once} from '../../text/once.js';
import {Word, splitWords} from '../../text/words.js';
import type {Name} from '../base/name.js';
import {isSecondSyllable} from '../conventions/compounds.js';

interface SmallWords {
  readonly particles: ReadonlySet<string>;
  /** Those that a language's table has. */
  readonly commonParticles: ReadonlySet<string>;
  readonly epithets: ReadonlySet<string>;
  readonly hyphenSuffixes: ReadonlySet<string>;
}

const keysOf = (lists: (string | undefined)[]): Set<string> =>
  new Set(lists.flatMap((list) => splitWords(list ?? '')).map(({key}) => key));

function collect(): SmallWords {
  const tables = [general, ...TABLES];
  const particles = tables.flatMap((table) => [table.particles, table.conjunctions]);
  return {
    // A lone letter counts only where it is a particle by itself: not the d of `d'`.
    particles: new Set([
      ...[...keysOf([...particles, RARE_PARTICLES])].filter((key) => key.length > 1),
      ...[...particles, RARE_PARTICLES].flatMap(entriesOf).filter((entry) => entry.length === 1),
    ]),
    commonParticles: keysOf(particles),
    epithets: keysOf(tables.map((table) => table.epithets)),
    hyphenSuffixes: keysOf([...tables.map((table) => table.hyphenSuffixes), RARE_HYPHEN_SUFFIXES]),
  };
}

const smallWords = once(collect);

/** The d of Dutch `v.d.`, or of German `d. J.` and `d. Ä.`, the Younger and the Elder. */
const isAbbreviatedDer = (words: readonly Word[], index: number): boolean =>
  words[index - 1]?.key === 'v' ||
  (index > 1 && index === words.length - 2 && /^[jä]$/.test(words[index + 1]!.key));

export const isCommonParticle = ({key}: Word): boolean => smallWords().commonParticles.has(key);

/** Whether any language writes this word in lower case before a family name. */
export function isParticleSomewhere({words}: Name, index: number): boolean {
  const {key, letters, before, after} = words[index]!;
  if (letters === 1 && (before === 'slash' || after === 'slash')) return true;
  if (letters === 1 && (after === 'apostrophe' || after === 'apostrophe-space'))
    return /^[dlдл]$/.test(key);
  if (letters === 1 && after === 'dot')
    return key === 'v' || (key === 'd' && isAbbreviatedDer(words, index));
  return smallWords().particles.has(key);
}

/** Whether a word that was typed in lower case may be right so, straight after a hyphen. */
export function mayFollowHyphen(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const previous = name.words[index - 1]!;
  if (smallWords().hyphenSuffixes.has(word.key)) return true;
  if (name.lexicon.language.vowelHyphen && previous.key.endsWith(word.key.charAt(0))) return true;
  // Korean and Chinese names come in other alphabets too, where no table knows their syllables.
  if (word.key > '\u036f') return word.letters <= 3 && previous.letters <= 6;
  return name.lexicon.language.hyphenatedSyllables ?? isSecondSyllable(name, index);
}

/** Whether a word that was typed in lower case may be right so, after a whole name. */
export function mayEndName({words}: Name, index: number): boolean {
  const {key} = words[index]!;
  // The ff of ffoulkes is an old way to write a capital F.
  if (/^ff(?:ou|ol|or|re|in|ar|yt)/.test(key)) return index > 0;
  const afterName = index > 1 || index < words.length - 1;
  return afterName && !/^[js]r$/.test(key) && smallWords().epithets.has(key);
}
