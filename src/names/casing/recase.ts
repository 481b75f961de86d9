import {findEmails} from '../text/emails.js';
import type {NamePart} from '../text/types.js';
import {Word, splitWords} from '../text/words.js';
import {writeWords} from '../text/write.js';
import {markSurroundings} from './around/surroundings.js';
import type {Lexicon} from './base/lexicon.js';
import type {Name} from './base/name.js';
import {applyConventions} from './conventions/conventions.js';
import {markTurkicWords} from './conventions/dotted-i.js';
import {respectIntent} from './intent/intent.js';
import {type Spellings, applySpellings} from './spellings.js';

const MOST_ROUNDS = 4;

export interface Knowledge {
  readonly lexicon: Lexicon;
  readonly spellings: Spellings;
  /** Sends every name through all the rules. Specs compare the short cuts' results with these. */
  readonly withoutShortCuts?: true;
}

/** Case can matter in an e-mail address, and capitals after its dots would only disguise it. */
function withoutEmails(text: string, words: Word[]): Word[] {
  const emails = findEmails(text);
  let next = 0;
  return words.filter(({start}) => {
    while (next < emails.length && emails[next]!.end <= start) next++;
    return next === emails.length || start < emails[next]!.start;
  });
}

function chooseCasings(text: string, knowledge: Knowledge, part: NamePart, live: boolean): Name {
  const {lexicon, spellings} = knowledge;
  const words = text.includes('@') ? withoutEmails(text, splitWords(text)) : splitWords(text);
  const name: Name = {
    words,
    lexicon,
    part,
    live,
    givenAt: -1,
    firmAt: Infinity,
    hasOnlyNames: true,
  };
  markTurkicWords(name, text);
  markSurroundings(name, text);
  applyConventions(name);
  if (spellings.next) applySpellings(name, spellings);
  respectIntent(name);
  return name;
}

/** Whether the rules changed a text in which one word's casing can be a sign about another's. */
function mayReadOtherwise({words, hasOnlyNames}: Name): boolean {
  let changed = false;
  // A bare name that has the rules' own casing leaves nothing to read.
  let unsettled = !hasOnlyNames;
  let signs = false;
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    changed ||= word.casing !== word.typed;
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
  for (let round = 0; !live && round < MOST_ROUNDS && mayReadOtherwise(last); round++) {
    written = writeWords(written, last.words);
    last = chooseCasings(written, knowledge, part, live);
    last.words.forEach(({casing, typed}, i) => {
      if (casing !== typed) name.words[i]!.casing = casing;
    });
  }
  return name;
}
