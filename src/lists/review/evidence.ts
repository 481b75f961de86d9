// What the rest of a row says about how one of its names is written.
import type {NameJudgement} from '../../names/explain.js';
import type {NameRules} from '../../names/rules.js';
import {SEPARATOR, kindOf} from '../../names/text/characters.js';
import {foldCase} from '../../names/text/fold-case.js';
import type {Doubt, NamePart} from '../../names/text/types.js';
import {isFamiliar} from '../layout/cells/person-or-thing.js';
import type {Column} from '../layout/section.js';
import {fold} from '../layout/words/words.js';
import {isLower, isMixedCase, isUpper} from './habits/casing-style.js';

interface Token {
  readonly text: string;
  readonly key: string;
  readonly start: number;
}

const MAX_EVIDENCE_LENGTH = 200;

const tokensOf = (text: string): Token[] =>
  Array.from(text.matchAll(/[\p{L}\p{M}]+/gu), ({0: word, index}) => ({
    text: word,
    key: foldCase(word),
    start: index,
  }));

function lastWordOf(text: string): string {
  let start = text.length;
  while (start > 0 && kindOf(text.charCodeAt(start - 1)) !== SEPARATOR) start--;
  return text.slice(start);
}

/** False if `source` is sure to settle none of these doubts. It is quick. */
export function mayTellOf(source: string, doubts: readonly Doubt[]): boolean {
  if (!isMixedCase(source)) return false;
  const folded = foldCase(source);
  // A doubt's last word will do, however its words are joined.
  return doubts.some(({spellings}) => folded.includes(foldCase(lastWordOf(spellings[0]!))));
}

/** The words of `source`, if it names the same person: two words agree, or a word and an initial. */
function wordsOfSame(words: readonly Token[], source: string): Token[] {
  const keys = words.map(({key}) => key);
  // `MariaDeBoer` holds two words.
  const tokens = tokensOf(source.replace(/@\S+/g, '')).flatMap((token) => {
    const lead = keys[0]!.length;
    if (!token.key.startsWith(keys[0]!) || !keys.includes(token.key.slice(lead))) return [token];
    return tokensOf(`${token.text.slice(0, lead)} ${token.text.slice(lead)}`).map((half) => ({
      ...half,
      start: token.start + half.start,
    }));
  });
  const shared = tokens.filter(({key}) => keys.includes(key));
  // A relative has the family name too, so the first word must agree, or its initial.
  const has = (key: string | undefined): boolean => tokens.some((token) => token.key === key);
  const isSame =
    (has(keys[0]) && has(keys.at(-1)) && keys.length > 1) ||
    (has(keys[0]!.charAt(0)) && has(keys.at(-1)) && keys.length > 1) ||
    (has(keys[0]) && new Set(shared.map(({key}) => key)).size > 2);
  return isSame ? shared : [];
}

/** `name` with the casing of `from` in the words that may take it, and the words that did. */
function borrow(name: string, words: readonly Token[], from: readonly Token[]): [string, Token[]] {
  let result = name;
  const taken = words.flatMap((word) => {
    const other = from.find(({key, text}) => key === word.key && text.length === word.text.length);
    if (!other) return [];
    result = result.slice(0, word.start) + other.text + result.slice(word.start + word.text.length);
    return [{...word, text: other.text}];
  });
  return [result, taken];
}

const within = ({start, end}: Doubt, words: readonly Token[]): Token[] =>
  words.filter((word) => word.start >= start && word.start < end);

/** A doubt about a stretch that has since been recased, which makes that the guess. */
function rebased(doubt: Doubt, name: string): Doubt {
  const {start, end} = doubt;
  const guess = name.slice(start, end);
  if (guess === doubt.spellings[0]) return doubt;
  return {start, end, spellings: [...new Set([guess, ...doubt.spellings])]};
}

/**
 * Takes the deliberate casing of the same person in `source` for the words that `typed` says
 * nothing about. The rules still have the last word, so `Mcbride` settles nothing.
 */
export function learnFrom(
  judgement: NameJudgement,
  typed: string,
  source: string,
  rules: NameRules,
  part: NamePart,
): NameJudgement {
  if (source.length > MAX_EVIDENCE_LENGTH || !isMixedCase(source.replace(/@\S+/g, '')))
    return judgement;
  const words = tokensOf(judgement.name);
  const typedWords = tokensOf(typed);
  if (words.length === 0 || typedWords.length !== words.length) return judgement;
  const isDoubted = (word: Token): boolean =>
    judgement.doubts.some((doubt) => within(doubt, [word]).length > 0);
  const open = words.filter(
    (word, i) =>
      isDoubted(word) ||
      isUpper(typedWords[i]!.text) ||
      (isLower(typedWords[i]!.text) && !isLower(word.text)),
  );
  // A particle has a capital at the start of any text.
  const usable = wordsOfSame(words, source).filter(
    ({text, key, start}) =>
      !(isUpper(text) && text.length > 1 && !words.some((word) => word.text === text)) &&
      !(start === 0 && words.some((word) => word.key === key && isLower(word.text))),
  );
  const [candidate, taken] = borrow(judgement.name, open, usable);
  if (taken.length === 0) return judgement;
  const checked = rules.format(candidate, part);
  const held = taken.filter(({text, start}) => checked.startsWith(text, start));
  const [name] = borrow(judgement.name, held, held);
  const doubts = judgement.doubts
    .filter((doubt) => within(doubt, held).length < within(doubt, words).length)
    .map((doubt) => rebased(doubt, name));
  return {name, doubts, warnings: judgement.warnings};
}

/** Makes a whole name agree with the same name in parts, doubts and all, where it was typed without care. */
export function agreeWith(
  whole: NameJudgement,
  typed: string,
  parts: NameJudgement,
): NameJudgement {
  const words = tokensOf(whole.name);
  const partWords = tokensOf(parts.name);
  if (
    isMixedCase(typed) ||
    partWords.length === 0 ||
    wordsOfSame(partWords, whole.name).length === 0
  )
    return whole;
  const startsWithParticle = (word: Token): boolean =>
    word.start === 0 && word.key !== partWords[0]!.key && !whole.name.includes(',');
  const open = words.filter(
    (word) =>
      !(
        startsWithParticle(word) &&
        partWords.some(({key, text}) => key === word.key && isLower(text))
      ),
  );
  const [name, taken] = borrow(whole.name, open, partWords);
  const shared = parts.doubts.flatMap((doubt) => {
    const first = within(doubt, partWords)[0];
    const start = taken.find(({key}) => key === first?.key)?.start ?? -1;
    const end = start + doubt.end - doubt.start;
    return start >= 0 && name.slice(start, end) === doubt.spellings[0]
      ? [{...doubt, start, end}]
      : [];
  });
  const own = whole.doubts
    .filter((doubt) => within(doubt, taken).length < within(doubt, words).length)
    .filter((doubt) => shared.every(({start, end}) => doubt.end <= start || doubt.start >= end))
    .map((doubt) => rebased(doubt, name));
  return {
    name,
    doubts: [...shared, ...own].sort((a, b) => a.start - b.start),
    warnings: whole.warnings,
  };
}

/** One unfamiliar word in lower case, where a whole name belongs. */
export const mayBeHandle = (text: string, {part}: Column): boolean =>
  part === 'full' && /^\p{Ll}+$/u.test(text) && !isFamiliar(fold(text));

/** Whether such a word, as `alee`, is a user name that stands beside the real `name`. */
export function isHandleOf(text: string, name: string): boolean {
  const keys = tokensOf(name).map(({key}) => key);
  return keys.length > 1 && !keys.includes(text);
}
