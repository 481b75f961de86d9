import {GENERATIONS, NAME_LIKE_NUMERALS} from '../../languages/short-words.js';
import {Word} from '../../text/words.js';
import type {Name} from '../base/name.js';
import {isNumeral} from '../base/shapes.js';
import {termFilter} from '../base/terms.js';
import {markAuthors} from './authors.js';
import {markCredentials} from './credentials.js';
import {markFirm} from './firms.js';
import {markJoiner} from './joiners.js';
import {mayBeOrganisation} from './organisations.js';
import {markPronouns} from './pronouns.js';
import {markTitle} from './titles.js';

function findGivenName(words: readonly Word[]): number {
  const index = words.findIndex((word, i) => i > 0 && word.before === 'comma');
  const word = words[index];
  if (!word || word.role === 'credential' || word.role === 'firm' || word.role === 'joiner')
    return -1;
  if (words[index - 1]!.role === 'initials' || GENERATIONS.has(word.key)) return -1;
  // Vi and Xi are also names.
  return isNumeral(word) && !NAME_LIKE_NUMERALS.has(word.key) ? -1 : index;
}

/** Finds and cases all that stands around the names in a text, and so where the given name is. */
export function markSurroundings(name: Name, text: string): void {
  const {words} = name;
  const filter = termFilter();
  let listed = false;
  let parted = false;
  let slashed = false;
  for (let i = 0; i < words.length; i++) {
    const {hash, letters, after} = words[i]!;
    listed ||= filter.mayHave(hash) || letters === 2;
    parted ||= after === 'comma' || after === 'and';
    slashed ||= after === 'slash';
  }
  if (mayBeOrganisation(text)) markFirm(name);
  if (slashed) markPronouns(name);
  if (parted || words.length > 3) markAuthors(name);
  if (listed || parted) {
    markAll(name, markTitle);
    if (name.firmAt > 0) markCredentials(name);
    markAll(name, markJoiner);
    markAll(name, markTitle);
  }
  if (parted && name.part === 'full') name.givenAt = findGivenName(words);
}

function markAll(name: Name, mark: (name: Name, index: number) => number): void {
  for (let index = 0; index < name.words.length;)
    index = Math.max(name.words[index]!.role === 'name' ? mark(name, index) : 0, index + 1);
}
