import {type Casing, LOWER, TITLE, allCapitals, startsWithCapital} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isOpen, startsGivenName} from '../base/name.js';
import {deservesCapitals, isNumeral} from '../conventions/abbreviations.js';
import {IJ, MC} from '../conventions/prefixes.js';
import {intendedInnerCapitals} from './inner-capitals.js';
import {isParticleSomewhere, mayEndName, mayFollowHyphen} from './small-words.js';

// Formatting twice must change nothing. So whatever counts here as a sign of care must survive
// formatting: it is never a word that the rules or a spelling then recase.

/** `Mcdonald` and `Henry Viii` are what a program makes that knows only first letters. */
function isMachineTitle(name: Name, index: number): boolean {
  const word = name.words[index]!;
  if (word.casing === TITLE || word.casing === LOWER) return false;
  if (word.casing === MC && /^(?:mc|phd$)/.test(word.key)) return true;
  if (word.casing === IJ && word.key.startsWith('ij'))
    return name.lexicon.language.ijDigraph === true;
  if (!isNumeral(word)) return false;
  // Ii, Iv, Vi and Xi are also names, or the start of one.
  return word.letters > 2 || (index > 1 && word.key.startsWith('i') && !isOpen(name, word));
}

/** Whether the word shows that the typist used the Shift key with a purpose. */
function showsCare(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const {typed} = word;
  if (typed === LOWER || typed === allCapitals(word.letters)) return false;
  if (word.source === 'spelling' || typed === word.casing) return typed === word.casing;
  if (typed === TITLE) return !isMachineTitle(name, index);
  return intendedInnerCapitals(name, index) === typed;
}

const isAlsoGivenName = ({key, after}: Word): boolean =>
  after === 'space' && /^(?:ben|al|abu|del|della)$/.test(key);

function keepsLowerCase(
  name: Name,
  index: number,
  careful: boolean,
  capitalFollows: boolean,
): boolean {
  const word = name.words[index]!;
  // A leading `van Gogh` is deliberate, but `ben Smith` is not.
  if (startsGivenName(name, index) && (!word.particle || isAlsoGivenName(word))) return false;
  if (capitalFollows && isParticleSomewhere(name, index)) return true;
  if (!careful || index === 0) return false;
  if (word.before === 'hyphen') return mayFollowHyphen(name, index);
  if (word.before === 'apostrophe') return !/^[odlод]$|ll$/.test(name.words[index - 1]!.key);
  return mayEndName(name, index);
}

function intendedCasing(
  name: Name,
  index: number,
  careful: boolean,
  capitalFollows: boolean,
): Casing | undefined {
  const word = name.words[index]!;
  const {typed, letters} = word;
  let keeps: boolean;
  if (typed === LOWER) keeps = keepsLowerCase(name, index, careful, capitalFollows);
  else if (letters === 1) keeps = careful && (word.before !== 'apostrophe' || isOpen(name, word));
  else if (typed === TITLE) keeps = !isMachineTitle(name, index);
  else if (typed === allCapitals(letters)) keeps = careful && deservesCapitals(name, index);
  else return intendedInnerCapitals(name, index);
  return keeps ? typed : undefined;
}

/** Whether a particle at the very end may belong to a family name that stands elsewhere. */
function mayEndInParticle(name: Name): boolean {
  const last = name.words.at(-1)!;
  if (name.live && last.after !== 'edge') return true;
  return name.part === 'given' || (name.givenAt >= 0 && last.letters > 1);
}

/** Puts back the typed casing wherever it looks deliberate. */
export function respectIntent(name: Name): void {
  const {words} = name;
  let careful = false;
  for (let i = 0; i < words.length && !careful; i++) careful = showsCare(name, i);
  // From the right, as a lower-case particle means something only before a name with its capital:
  // `Marco de Luca` is deliberate and `Marco de luca` is not.
  let capitalFollows = careful && mayEndInParticle(name);
  for (let i = words.length - 1; i >= 0; i--) {
    const word = words[i]!;
    if (word.source === 'rules' && word.letters > 0) {
      const agrees = word.typed === word.casing;
      const intended = agrees ? undefined : intendedCasing(name, i, careful, capitalFollows);
      if (intended !== undefined) word.casing = intended;
      const vouchedFor = agrees && (careful || (word.typed === LOWER && capitalFollows));
      if (intended !== undefined || vouchedFor) word.source = 'typist';
    }
    if (word.casing !== LOWER && word.letters > 0)
      capitalFollows = startsWithCapital(word.typed) || word.typed === word.casing;
  }
}
