import {type Casing, LOWER, TITLE} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Entry, lookUp} from '../base/lexicon.js';
import {type Name, isUnfinished, startsGivenName} from '../base/name.js';
import {isOrdinalEnding} from '../base/shapes.js';
import {abbreviationCasing, otherCasingOfShortWord} from './abbreviations.js';
import {continuesAfterHyphen, followsElision} from './compounds.js';
import {markParticle} from './particles.js';
import {prefixCasing} from './prefixes.js';

const ORDINAL_BEGUN = /^[snrt]$/;

/** After a number comes the end of an ordinal, or something that is no name: `3rd`, `4b`. */
function afterDigit(name: Name, word: Word): Casing {
  const isBegun = isUnfinished(name, word) && ORDINAL_BEGUN.test(word.key);
  return isBegun || isOrdinalEnding(word) ? LOWER : word.typed;
}

/** Whether the word carries on from what stands before it, without a capital of its own. */
function continuesPreviousWord(name: Name, index: number, entry: Entry | undefined): boolean {
  const word = name.words[index]!;
  if (index === 0) return false;
  switch (word.before) {
    case 'inside':
      return true;
    case 'apostrophe':
      return !followsElision(name, index);
    case 'hyphen':
      return entry?.hyphenSuffix === true || continuesAfterHyphen(name, index);
    case 'space-apostrophe':
      return (word.key === 't' || word.key === 's') && !isUnfinished(name, word);
    default:
      return (
        entry?.epithet === true &&
        index > 1 &&
        word.after !== 'hyphen' &&
        name.words[index - 1]!.role !== 'joiner'
      );
  }
}

/** The casing that a table has for this very word. */
function knownCasing(name: Name, index: number, entry: Entry | undefined): Casing | undefined {
  const word = name.words[index]!;
  const {usual, filter} = name.lexicon;
  // While it is typed, `joann` will more likely become Joanna.
  if (!filter.mayHave(word.hash) || (isUnfinished(name, word) && word.letters <= 5))
    return undefined;
  return usual.of(word, startsGivenName(name, index)) ?? entry?.innerCapitals;
}

function wordCasing(name: Name, index: number, entry: Entry | undefined): Casing {
  const word = name.words[index]!;
  if (word.before === 'digit') return afterDigit(name, word);
  if (continuesPreviousWord(name, index, entry)) return LOWER;
  return (
    knownCasing(name, index, entry) ??
    prefixCasing(name, index) ??
    abbreviationCasing(name, index) ??
    TITLE
  );
}

/** Gives each word of a name proper the casing that the language would, however it was typed. */
export function applyConventions(name: Name): void {
  const {words, lexicon} = name;
  for (let index = 0; index < words.length;) {
    const word = words[index]!;
    const isName = word.role === 'name';
    const entry = isName ? lookUp(lexicon, word) : undefined;
    const marked = entry ? markParticle(name, index, entry.particles) : 0;
    if (isName && marked === 0) {
      word.casing = wordCasing(name, index, entry);
      word.otherCasing ??= otherCasingOfShortWord(name, index);
    }
    index += marked || 1;
  }
  for (let i = 0; i < words.length; i++) words[i]!.conventional = words[i]!.casing;
}
