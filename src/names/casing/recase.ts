import type {NamePart} from '../text/types.js';
import {Word, splitWords} from '../text/words.js';
import {writeWords} from '../text/write.js';
import {markSurroundings} from './around/surroundings.js';
import type {Lexicon} from './base/lexicon.js';
import type {Name} from './base/name.js';
import {applyConventions} from './conventions/conventions.js';
import {markTurkicWords} from './conventions/dotted-i.js';
import {respectIntent} from './intent/intent.js';
import {maskNonNames} from './non-names/mask.js';
import {type Spellings, applySpellings} from './spellings.js';

const MOST_ROUNDS = 4;

export interface Knowledge {
  readonly lexicon: Lexicon;
  readonly spellings: Spellings;
  /** Sends every name through all the rules. Specs compare the short cuts' results with these. */
  readonly withoutShortCuts?: true;
}

function chooseCasings(typed: string, knowledge: Knowledge, part: NamePart, live: boolean): Name {
  const {lexicon, spellings} = knowledge;
  const text = maskNonNames(typed, live, knowledge.withoutShortCuts);
  const words = splitWords(text);
  const name: Name = {
    words,
    lexicon,
    part,
    live,
    givenAt: -1,
    firmAt: Infinity,
    hasOnlyNames: !knowledge.withoutShortCuts,
  };
  markTurkicWords(name, text);
  markSurroundings(name, text);
  applyConventions(name);
  if (spellings.next) applySpellings(name, spellings);
  respectIntent(name);
  return name;
}

const isChanged = ({casing, typed}: Word): boolean => casing !== typed;

/** Whether the rules changed a text in which one word's casing can be a sign about another's. */
function mayChangeAgain({words, hasOnlyNames}: Name): boolean {
  let changed = false;
  // A text of names alone, cased as the rules would case it, cannot change in another round.
  let unsettled = !hasOnlyNames;
  let signs = false;
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    changed ||= isChanged(word);
    unsettled ||= word.casing !== word.conventional;
    signs ||= word.role !== 'name' || word.isMixedCase || word.setOff;
  }
  return changed && unsettled && signs;
}

/** Splits a text into words and chooses each word's casing. */
export function recase(text: string, knowledge: Knowledge, part: NamePart, live: boolean): Name {
  const name = chooseCasings(text, knowledge, part, live);
  // Formatting twice must change nothing, and mending one word can show that another needs it too.
  let written = text;
  let last = name;
  for (let round = 0; !live && round < MOST_ROUNDS && mayChangeAgain(last); round++) {
    written = writeWords(written, last.words);
    last = chooseCasings(written, knowledge, part, live);
    // A word that was recased can be masked in a later round, so indexes may differ.
    const changed = new Map(last.words.filter(isChanged).map((word) => [word.start, word.casing]));
    for (const word of name.words) word.casing = changed.get(word.start) ?? word.casing;
  }
  return name;
}
