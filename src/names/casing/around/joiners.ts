import {GENERATIONS} from '../../languages/short-words.js';
import {LOWER, TITLE} from '../../text/casing.js';
import {Word} from '../../text/words.js';
import {type Name, followsWholeName, isParticleWord} from '../base/name.js';
import {isEastAsianAround} from '../base/syllables.js';
import {type Term, applyTerm, isNative, termAt} from '../base/terms.js';
import {NO, PROBABLY, PROBABLY_NOT, type Decision, YES} from '../base/decision.js';

const LINKS_FAMILY_NAMES = /^[iye]$/;

/** How many words of a name follow `index`, up to two. */
function namesFrom({words}: Name, index: number): number {
  const counts = (word: Word | undefined): boolean =>
    word !== undefined && word.role !== 'credential' && !GENERATIONS.has(word.key);
  if (!counts(words[index])) return 0;
  return counts(words[index + 1]) && words[index + 1]!.before !== 'comma' ? 2 : 1;
}

function judgeJoiner(name: Name, index: number, term: Term): Decision {
  const {words, lexicon} = name;
  const word = words[index]!;
  const end = index + term.words.length;
  const last = words[end - 1]!;
  if (word.before === 'apostrophe' || last.after === 'apostrophe' || last.after === 'comma')
    return NO;
  if (word.before === 'hyphen' || last.after === 'hyphen') return NO;
  const following = namesFrom(name, end);
  const isLetter = term.words.length === 1 && word.letters === 1;
  const awaited = name.live && !isLetter && (last.after !== 'edge' || term.words.length > 1);
  if (following === 0 && !awaited) return NO;
  if (last.dotted && !term.words.at(-1)!.dotted) return NO;

  const native = isNative(term, lexicon.language.code);
  if (isLetter) {
    // `Jan a Eva Novákovi` are two people, and `Jan A Novák` is one.
    if (following < 2 || word.dotted || word.after === 'and') return NO;
    return native ? YES : term.ambiguous ? NO : PROBABLY;
  }
  if (!term.ambiguous || word.setOff || (native && term.language !== 'en')) return YES;
  if (term.words.length > 1) return native ? YES : NO;
  if (isEastAsianAround(name, index) || word.typed === TITLE) return NO;
  if (term.language !== 'en') return following > 1 && word.letters === 2 ? PROBABLY_NOT : NO;
  if (followsWholeName(name, index)) return YES;
  return following > 1 || words[index - 1]?.role === 'title' ? PROBABLY : PROBABLY_NOT;
}

/** `H. graaf van Hagenaar`. Many ranks are also family names, so only a comma makes it sure. */
function judgeRank(name: Name, index: number, term: Term): Decision {
  const [previous, word, next] = name.words.slice(index - 1, index + 2) as [Word, Word, Word?];
  if (!isNative(term, name.lexicon.language.code) || !next || !isParticleWord(name, next))
    return NO;
  if (word.after !== 'space' || (previous.letters > 1 && isParticleWord(name, previous))) return NO;
  if (word.setOff) return YES;
  return term.ambiguous ? PROBABLY_NOT : PROBABLY;
}

function apply(name: Name, index: number, term: Term, decision: Decision): number {
  if (!decision.sure) name.words[index]!.otherCasing = decision.yes ? TITLE : LOWER;
  return decision.yes ? applyTerm(name.words, index, term, 'joiner') : index;
}

/** Cases the joining word or rank that stands at `index`, and returns the index after it; else `index`. */
export function markJoiner(name: Name, index: number): number {
  const {words, lexicon} = name;
  const word = words[index]!;
  // Of the joining words, only such as `c/o` start a text.
  if (index === 0 && word.after !== 'slash') return index;
  // `Roig-i-Serra`
  if (word.before === 'hyphen' && word.after === 'hyphen' && LINKS_FAMILY_NAMES.test(word.key)) {
    if (words[index - 1]!.letters < 2 || (words[index + 1]?.letters ?? 2) < 2) return index;
    word.role = 'joiner';
    word.casing = LOWER;
    return index + 1;
  }
  const joiner = termAt('joiners', words, index, lexicon.language.code);
  if (joiner) return apply(name, index, joiner, judgeJoiner(name, index, joiner));
  const rank = index > 0 && termAt('ranks', words, index, lexicon.language.code);
  return rank ? apply(name, index, rank, judgeRank(name, index, rank)) : index;
}
