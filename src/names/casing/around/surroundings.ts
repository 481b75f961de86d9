import {GENERATIONS, NAME_LIKE_NUMERALS} from '../../languages/short-words.js';
import {Word} from '../../text/words.js';
import {type Name, isParticleWord} from '../base/name.js';
import {isNumeral} from '../base/shapes.js';
import {termFilter} from '../base/terms.js';
import {markAuthors} from './authors.js';
import {markCredentials} from './credentials.js';
import {markFirm} from './firms.js';
import {markJoiner} from './joiners.js';
import {endsLikeInstitution, mayBeOrganisation} from './organisations.js';
import {markPronouns} from './pronouns.js';
import {markNumberedRank, markTitle} from './titles.js';

function findGivenName(words: readonly Word[]): number {
  const index = words.findIndex((word, i) => i > 0 && word.before === 'comma');
  const word = words[index];
  if (!word || word.role === 'credential' || word.role === 'firm' || word.role === 'joiner')
    return -1;
  if (words[index - 1]!.role === 'initials' || GENERATIONS.has(word.key)) return -1;
  // Vi and Xi are also names.
  return isNumeral(word) && !NAME_LIKE_NUMERALS.has(word.key) ? -1 : index;
}

/** False for the words of most names, which then need no closer look. */
function mayBeMoreThanName(name: Name, word: Word, text: string): boolean {
  const {after, letters} = word;
  if (after === 'apostrophe' && letters < 3) return false;
  if (word.before === 'digit') return true;
  if (after === 'dot' && letters === 1)
    return text.charAt(word.end + 1) !== ' ' || word.before === 'dot';
  if (after !== 'space' && after !== 'edge' && after !== 'hyphen') return true;
  if (!termFilter().mayHave(word.hash)) return endsLikeInstitution(word);
  return letters === 1 || after === 'edge' || !isParticleWord(name, word);
}

const isMarked = ({role}: Word): boolean => role !== 'name';

function markAll(name: Name, mark: (name: Name, index: number) => number): void {
  for (let index = 0; index < name.words.length;) {
    const {role, hash} = name.words[index]!;
    const end = role === 'name' && termFilter().mayHave(hash) ? mark(name, index) : index;
    index = Math.max(end, index + 1);
  }
}

/** Finds and cases all that stands around the names in a text, and so where the given name is. */
export function markSurroundings(name: Name, text: string): void {
  const {words} = name;
  for (let i = 0; i < words.length && name.hasOnlyNames; i++)
    name.hasOnlyNames = !mayBeMoreThanName(name, words[i]!, text);
  if (name.hasOnlyNames) return;
  if (mayBeOrganisation(text)) markFirm(name);
  if (text.includes('/')) markPronouns(name);
  if (words.length > 3) markAuthors(name);
  markNumberedRank(name, text);
  markAll(name, markTitle);
  if (name.firmAt > 0) markCredentials(name);
  markAll(name, markJoiner);
  // A joining word starts another person, who may have a title too.
  if (words.some(isMarked)) markAll(name, markTitle);
  if (name.part === 'full' && text.includes(',')) name.givenAt = findGivenName(words);
}
