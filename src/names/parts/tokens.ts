import {isParticleWord, type Name} from '../casing/base/name.js';
import {termsFrom} from '../casing/base/terms.js';
import {EAST_ASIAN_FAMILY_NAMES} from '../languages/east-asian.js';
import {LOWER} from '../text/casing.js';
import type {Word} from '../text/words.js';
import {BEFORE_FATHER, FAMILY_CONJUNCTIONS, FAMILY_PREFIXES, NOBLE_RANKS} from './part-words.js';
import {type WordFigures, figuresOf, keyOf} from './word-figures.js';

/**
 * A `particle` is one by the casing rules, and a `prefix` may be one or a name: `Ben`, `Della`.
 * A `father` word stands before the father's name.
 */
export type TokenKind = 'name' | 'initials' | 'particle' | 'prefix' | 'conjunction' | 'father';

/** What stands between two spaces, and so goes into one part: `Jean-Luc`, `O'Neill`, `J.R.` */
export interface Token {
  /** Without a comma that follows. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** None, if it is a number, a sign or an e-mail address. */
  readonly words: readonly Word[];
  readonly key: string;
  readonly kind: TokenKind;
  readonly figures: WordFigures;
  readonly followsComma: boolean;
  /** Whether it is a name in capitals, in a text that also has small letters: `DUPONT Jean`. */
  readonly standsOut: boolean;
}

const TOKEN = /[^ ,，、・]+/g;
const COMMA = /[,，、]/;
const LONGEST_INITIALS = 3;

const isLetter = ({letters, start, end}: Word): boolean => letters === 1 && end - start === 1;

/** `JA` is initials, and `LI` is not. */
function isInitials(words: readonly Word[], key: string, hasSmall: boolean): boolean {
  if (words.every((word) => word.role === 'initials' || isLetter(word))) return true;
  const word = words[0]!;
  if (words.length > 1 || word.letters > LONGEST_INITIALS || FAMILY_PREFIXES.has(key)) return false;
  if (word.dotted) return true;
  if (!hasSmall || !word.isInCapitals || EAST_ASIAN_FAMILY_NAMES.has(key)) return false;
  return word.letters === 2 || !/[aeiouy]/.test(key);
}

/** Which cases a text has. Only if it has both does the case of one word mean something. */
interface Cases {
  readonly hasSmall: boolean;
  readonly isMixed: boolean;
}

function kindOf(
  name: Name,
  words: readonly Word[],
  key: string,
  {hasSmall, isMixed}: Cases,
): TokenKind {
  const first = words[0];
  if (!first) return 'name';
  const isParticle = words.every(({particle}) => particle !== undefined);
  const isJoiner = first.role === 'joiner';
  // The rules know a language's particles, and the typist may know others.
  const isSmall = isMixed && words.length === 1 && first.typed === LOWER && first.letters > 0;
  if (FAMILY_CONJUNCTIONS.has(key) && !first.dotted)
    return (isMixed ? isSmall : isParticle || isJoiner) ? 'conjunction' : 'initials';
  // `V. D. Mazo` has initials, and `Jan v.d. Berg` a particle.
  if (isMixed && first.dotted && isLetter(first) && first.typed !== LOWER && words.every(isLetter))
    return 'initials';
  if (BEFORE_FATHER.has(key) && (isParticle || isJoiner || isSmall)) return 'father';
  if (isParticle || (isJoiner && termsFrom('ranks', first).length > 0)) return 'particle';
  if (NOBLE_RANKS.has(key) && name.words[name.words.indexOf(first) + 1]?.particle)
    return 'particle';
  if (isSmall && !first.dotted && first.letters <= LONGEST_INITIALS) return 'particle';
  // `Ó` begins a family name, and `O` and `D` are initials.
  if (/^[a-z]$/.test(first.key) && words.length === 1) return 'initials';
  if (first.dotted && first.letters === 1)
    return words.every(isLetter) || words.length === 1 ? 'initials' : 'name';
  if (FAMILY_PREFIXES.has(key) || (words.length === 1 && isParticleWord(name, first)))
    return 'prefix';
  return isInitials(words, key, hasSmall) ? 'initials' : 'name';
}

/** Whether a token ends at the dot before this word, as in `Dr.Weber` and `J.R.Tolkien`. */
const startsToken = (word: Word, previous: Word): boolean =>
  word.before === 'dot' &&
  (word.role !== previous.role || (isLetter(previous) && word.letters > 2));

/** `name` is what the casing rules made of `text`. */
export function tokensOf(text: string, name: Name): Token[] {
  const tokens: Token[] = [];
  const hasSmall = name.words.some((word) => word.letters > 1 && !word.isInCapitals);
  const cases = {hasSmall, isMixed: hasSmall && name.words.some(({typed}) => typed !== LOWER)};
  const add = (start: number, end: number, words: Word[]): void => {
    const own = text.slice(start, end);
    const key = keyOf(own);
    const kind = kindOf(name, words, key, cases);
    const previous = tokens.at(-1);
    tokens.push({
      text: own,
      start,
      end,
      words,
      key,
      kind,
      figures: figuresOf(key),
      followsComma: previous !== undefined && COMMA.test(text.slice(previous.end, start)),
      standsOut: hasSmall && kind !== 'initials' && words.at(-1)?.isInCapitals === true,
    });
  };
  let next = 0;
  for (let match; (match = TOKEN.exec(text));) {
    let start = match.index;
    const end = start + match[0].length;
    let words: Word[] = [];
    for (let word; (word = name.words[next]) && word.start < end; next++) {
      if (words.length > 0 && startsToken(word, words.at(-1)!)) {
        add(start, word.start, words);
        [start, words] = [word.start, []];
      }
      words.push(word);
    }
    add(start, end, words);
  }
  return tokens;
}

/** Whether it belongs with the word after it. */
export const isLink = ({kind}: Token): boolean => kind !== 'name' && kind !== 'initials';

/** The tokens as one text. Neighbours keep a comma, or the lack of a space, between them. */
export function textOf(tokens: readonly Token[]): string {
  let text = tokens[0]?.text ?? '';
  for (let i = 1; i < tokens.length; i++) {
    const token = tokens[i]!;
    const gap = token.start - tokens[i - 1]!.end;
    if (gap > 0) text += token.followsComma && gap <= ', '.length ? ', ' : ' ';
    text += token.text;
  }
  return text;
}
