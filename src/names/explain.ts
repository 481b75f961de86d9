import {formatByShortCut} from './casing/short-cut.js';
import {type Knowledge, recase} from './casing/recase.js';
import {alternativesOf, doubtsOf} from './doubts/alternatives.js';
import {findSpans} from './doubts/find-spans.js';
import {isDoubtfulSomewhere, mayHaveAlternatives} from './doubts/short-cut.js';
import {findWarnings} from './doubts/warnings.js';
import {checked, tidy} from './rules.js';
import type {Doubt, NameExplanation, NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

export interface NameJudgement extends Pick<NameExplanation, 'name' | 'warnings'> {
  /** What makes it doubtful, from left to right and without overlaps. */
  readonly doubts: readonly Doubt[];
}

export interface NameReview extends NameExplanation, NameJudgement {}

/**
 * The formatted text, if its words come out so in any name that is cased alike throughout, in any
 * place, and with neither doubt nor warning. A table can then settle each distinct cell once.
 */
export function settle(text: string, knowledge: Knowledge): string | undefined {
  const plain = formatByShortCut(text, knowledge);
  if (plain === undefined) return undefined;
  // Text that has its capitals already is deliberate.
  if (plain !== text && isDoubtfulSomewhere(text, knowledge.lexicon)) return undefined;
  return findWarnings(text).length === 0 ? plain : undefined;
}

/** Adds the other spellings of the whole name to `alternatives`, if that is given. */
function examine(
  input: string,
  knowledge: Knowledge,
  part: NamePart,
  alternatives?: string[],
): NameJudgement {
  const plain = formatByShortCut(checked(input), knowledge);
  if (plain !== undefined && !mayHaveAlternatives(input, knowledge.lexicon))
    return {name: plain, doubts: [], warnings: findWarnings(input)};
  const text = tidy(input);
  const recased = recase(text, knowledge, part, false);
  const guess = writeWords(text, recased.words);
  const name = tidy(guess);
  const spans = findSpans(text, recased, !alternatives);
  if (alternatives)
    for (const other of alternativesOf(text, recased, guess, spans).map(tidy))
      if (other !== name && !alternatives.includes(other)) alternatives.push(other);
  const doubts = spans.length > 0 ? doubtsOf(text, recased, guess, spans) : [];
  return {name, doubts, warnings: findWarnings(text)};
}

/** What `explain` gives, without the alternatives, which a table never needs. */
export const judge = (text: string, knowledge: Knowledge, part: NamePart): NameJudgement =>
  examine(text, knowledge, part);

export function explain(text: string, knowledge: Knowledge, part: NamePart): NameReview {
  const alternatives: string[] = [];
  const {name, doubts, warnings} = examine(text, knowledge, part, alternatives);
  return {name, alternatives, warnings, doubtful: doubts.length > 0, doubts};
}
