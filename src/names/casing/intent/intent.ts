import {LOWER, TITLE, allCapitals, startsWithCapital} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, isUnfinished} from '../base/name.js';
import {isOrdinalEnding} from '../base/shapes.js';
import {NO, type Decision, YES} from '../base/decision.js';
import {judgeCapitals} from './capitals.js';
import {judgeMachineTitle} from './damage.js';
import {judgeInFirm, isFirmDeliberatelyCased} from './firm-names.js';
import {intendedInnerCapitals, judgeInnerCapitals} from './inner-capitals.js';
import {type Signs, judgeLowerCase} from './lower-case.js';

// A word counts as deliberately cased only if formatting keeps it so. Otherwise a second formatting
// would judge the name differently.

const opposite = ({yes, sure}: Decision): Decision => ({yes: !yes, sure});

/** Whether the word shows that the typist used the Shift key with a purpose. */
function isDeliberatelyCased(name: Name, index: number): boolean {
  const word = name.words[index]!;
  const {typed} = word;
  if (!word.isMixedCase) return false;
  if (word.source === 'spelling' || typed === word.casing) return typed === word.casing;
  if (typed === TITLE) return !judgeMachineTitle(name, index).yes;
  return word.role === 'name' && intendedInnerCapitals(name, index) === typed;
}

/** Whether a word was meant as it was typed, which is not as the rules would case it. */
function judgeTyped(name: Name, index: number, signs: Signs): Decision {
  const word = name.words[index]!;
  const {typed, letters} = word;
  if (isOrdinalEnding(word)) return NO;
  if (typed === TITLE && letters > 1) return opposite(judgeMachineTitle(name, index));
  if (signs.careful && index >= name.firmAt) return judgeInFirm(name, index);
  if (typed === LOWER) return judgeLowerCase(name, index, signs);
  if (letters === 1)
    return signs.careful && (word.before !== 'apostrophe' || isUnfinished(name, word)) ? YES : NO;
  if (typed === allCapitals(letters)) return signs.careful ? judgeCapitals(name, index) : NO;
  return judgeInnerCapitals(name, index, signs.careful);
}

/** Whether a particle at the very end may belong to a family name that stands elsewhere. */
function mayEndInParticle(name: Name): boolean {
  const last = name.words.at(-1)!;
  if (name.live && last.after !== 'edge') return true;
  // A lone letter is an initial, unless there are particles too: `Sá, Manuel da Cunha e`.
  const isLong =
    last.letters > 1 || name.words.some((word) => word.particle && word.typed === LOWER);
  return name.part === 'given' || (name.givenAt >= 0 && isLong);
}

function weigh(name: Name, index: number, signs: Signs): void {
  const word = name.words[index]!;
  if (word.typed === word.casing) {
    if (signs.careful || (word.typed === LOWER && signs.capitalFollows)) markAsDeliberate(word);
    return;
  }
  const {yes, sure} = judgeTyped(name, index, signs);
  const {conventional} = word;
  if (yes) {
    word.casing = word.typed;
    markAsDeliberate(word);
  } else if (word.isMixedCase && word.typed !== TITLE && word.role === 'name') {
    word.casing = intendedInnerCapitals(name, index) ?? conventional;
    if (word.casing !== conventional) markAsDeliberate(word);
  }
  if (!sure) word.otherCasing = yes ? conventional : word.typed;
}

function markAsDeliberate(word: Word): void {
  word.source = 'typist';
  word.otherCasing = undefined;
}

/** Puts back the typed casing wherever it looks deliberate. */
export function respectIntent(name: Name): void {
  const {words} = name;
  let careful = false;
  for (let i = 0; i < words.length && !careful; i++) careful = isDeliberatelyCased(name, i);
  careful ||= name.firmAt < words.length && isFirmDeliberatelyCased(name);
  // From the right, as a lower-case particle means something only before a name with its capital:
  // `Marco de Luca` is deliberate and `Marco de luca` is not.
  const signs = {careful, capitalFollows: careful && mayEndInParticle(name)};
  for (let i = words.length - 1; i >= 0; i--) {
    const word = words[i]!;
    if (word.letters === 0) continue;
    if (word.source === 'rules') weigh(name, i, signs);
    if (word.casing !== LOWER)
      signs.capitalFollows = startsWithCapital(word.typed) || word.typed === word.casing;
  }
}
