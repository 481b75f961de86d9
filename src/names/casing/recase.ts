import {findEmails} from '../text/emails.js';
import type {NamePart} from '../text/types.js';
import {Word, splitWords} from '../text/words.js';
import {markSurroundings} from './around/surroundings.js';
import type {Lexicon} from './base/lexicon.js';
import type {Name} from './base/name.js';
import {applyConventions} from './conventions/conventions.js';
import {markTurkicWords} from './conventions/dotted-i.js';
import {respectIntent} from './intent/intent.js';
import {type Spellings, applySpellings} from './spellings.js';

export interface Knowledge {
  readonly lexicon: Lexicon;
  readonly spellings: Spellings;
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

/** Splits a text into words and chooses each word's casing. */
export function recase(text: string, knowledge: Knowledge, part: NamePart, live: boolean): Name {
  const {lexicon, spellings} = knowledge;
  const words = text.includes('@') ? withoutEmails(text, splitWords(text)) : splitWords(text);
  const name: Name = {words, lexicon, part, live, givenAt: -1, firmAt: Infinity};
  markTurkicWords(name, text);
  markSurroundings(name, text);
  applyConventions(name);
  if (spellings.next) applySpellings(name, spellings);
  respectIntent(name);
  return name;
}
