import {isNumeral} from '../casing/base/shapes.js';
import {GENERATIONS, NAME_LIKE_NUMERALS} from '../languages/short-words.js';
import {BETWEEN_PEOPLE, MORE_GENERATIONS} from './part-words.js';
import {type Token, isLink} from './tokens.js';
import {PLAINLY} from './word-figures.js';

/** A text with what stands around the name set apart. */
export interface Outline {
  readonly title: readonly Token[];
  /** The name itself; in `Family, Given` order, the family name. */
  readonly name: readonly Token[];
  /** The given names that follow a comma. */
  readonly afterComma: readonly Token[];
  readonly suffix: readonly Token[];
  readonly isSeveralPeople: boolean;
  /** Whether something was set apart that may belong to the name. */
  readonly isUnsure: boolean;
}

/** `Ann&Bob`, `Ann/Bob`, and the `Lee;` of a list. */
const NAMES_WITH_SIGN_BETWEEN = /[^ ]{2}(?:[&+;]|\/[^ ]{2})/;

const roleOf = ({words}: Token): string | undefined => words[0]?.role;
const countNames = (tokens: readonly Token[]): number =>
  tokens.filter(({kind}) => kind === 'name' || kind === 'initials').length;
const isGiven = (token: Token | undefined): boolean =>
  token?.kind === 'name' && token.figures.family <= -PLAINLY;
const isWholeName = (tokens: readonly Token[]): boolean =>
  tokens.length > 1 && isGiven(tokens[0]) && tokens.at(-1)!.figures.family > 0;

/** `Jr.` needs one name before it, but `Junior`, `Fils` and `Xi` may be the family name. */
function isGeneration(token: Token, next: Token | undefined, before: readonly Token[]): boolean {
  const {key, words, standsOut, followsComma} = token;
  if (before.length === 0 || (next && !next.followsComma && roleOf(next) === 'name')) return false;
  const followsWhole = before.length > 1 && !isLink(before.at(-1)!);
  if (GENERATIONS.has(key) && key.length <= 3) return !(standsOut && before.length === 1);
  if (GENERATIONS.has(key) || MORE_GENERATIONS.has(key))
    return followsWhole && (followsComma || !isGiven(before.at(-1)));
  if (key === 'v')
    return (
      followsWhole && !words[0]!.dotted && before.at(-1)!.kind === 'name' && !isGiven(before.at(-1))
    );
  if (words[0]?.before === 'digit') return words.length === 1 && /^\d/.test(token.text);
  if (words.length !== 1 || !isNumeral(words[0]!)) return false;
  return (
    !NAME_LIKE_NUMERALS.has(key) ||
    (followsWhole && words[0]!.isInCapitals && before.some(({words}) => words[0]?.isMixedCase))
  );
}

/** Whether the token stands between two people: `Jan & Eva`, `Juan y María García`. */
function joinsPeople(tokens: readonly Token[], index: number): boolean {
  const token = tokens[index]!;
  if (NAMES_WITH_SIGN_BETWEEN.test(token.text) && roleOf(token) === 'name') return true;
  if (index === 0 || index === tokens.length - 1) return false;
  if (token.text.length === 1 && '&+/;'.includes(token.text)) return true;
  if (token.kind !== 'conjunction')
    return roleOf(token) === 'joiner' && BETWEEN_PEOPLE.has(token.key);
  const [previous, next] = [tokens[index - 1]!, tokens[index + 1]!];
  if (roleOf(previous) === 'title' || roleOf(next) === 'title') return true;
  return isGiven(next) && (isGiven(previous) || isWholeName(tokens.slice(index + 1)));
}

/** Whether the rest of the text is no part of the name: `née Smith`, `(Acme)`, `<jo@example.org>`. */
function startsRemark(token: Token): boolean {
  if (token.words.length === 0 || '([<'.includes(token.text.charAt(0))) return true;
  if (token.key === 'the') return true;
  return roleOf(token) === 'joiner' && (token.kind === 'name' || token.kind === 'initials');
}

/** A degree that could be a name, such as the `MA` of `Jane Doe MA`. */
const isGuessedCredential = ({words, followsComma}: Token): boolean =>
  !followsComma && words[0]!.otherCasing !== undefined;

/** Divides the words of the name at their commas. */
function withCommas(outline: Outline, runs: readonly (readonly Token[])[]): Outline {
  const [name = [], second = [], ...others] = runs;
  // `John Smith, editor` and `John Smith, Jane Doe`, but `Lloyd George, David`.
  const isComplete = isWholeName(name);
  const isRemark = isComplete && second[0]!.kind === 'name' && !isGiven(second[0]);
  const remarks = [...(isRemark ? second : []), ...others.flat()];
  return {
    title: outline.title,
    name,
    afterComma: isRemark ? [] : second,
    suffix: [...outline.suffix, ...remarks].sort((a, b) => a.start - b.start),
    isSeveralPeople: outline.isSeveralPeople || (isComplete && isWholeName(second)),
    isUnsure: outline.isUnsure || remarks.length > 0,
  };
}

export function outlineOf(tokens: readonly Token[]): Outline {
  const title: Token[] = [];
  const name: Token[] = [];
  const suffix: Token[] = [];
  // The places in `name` at which a comma has come between.
  const commas: number[] = [];
  let isSeveralPeople = false;
  let isUnsure = false;
  let isAfterComma = false;
  let isInRemark = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    const role = roleOf(token);
    isAfterComma ||= token.followsComma;
    isSeveralPeople ||= !isInRemark && joinsPeople(tokens, index);
    if (isInRemark || isGeneration(token, tokens[index + 1], name)) suffix.push(token);
    else if (role === 'credential') {
      isUnsure ||= suffix.length === 0 && isGuessedCredential(token);
      suffix.push(token);
    } else if (role === 'title' || role === 'qualifier') title.push(token);
    else if (name.length > 0 && startsRemark(token)) {
      suffix.push(token);
      isInRemark = true;
      isUnsure ||= role !== 'joiner' || countNames(name) < 2;
    } else {
      if (isAfterComma && name.length > 0) commas.push(name.length);
      isAfterComma = false;
      name.push(token);
    }
  }
  const outline = {title, name, afterComma: [], suffix, isSeveralPeople, isUnsure};
  if (commas.length === 0) return outline;
  return withCommas(
    outline,
    [0, ...commas].map((start, i) => name.slice(start, commas[i])),
  );
}
