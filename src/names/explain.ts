import {formatPlain} from './casing/plain.js';
import {type Knowledge, recase} from './casing/recase.js';
import {findAlternatives} from './doubts/alternatives.js';
import {isDoubtfulSomewhere, mayHaveAlternatives} from './doubts/plain-doubts.js';
import {findWarnings} from './doubts/warnings.js';
import {checked, tidy} from './rules.js';
import type {Doubt, NameExplanation, NamePart} from './text/types.js';
import {writeWords} from './text/write.js';

export interface NameReview extends NameExplanation {
  /** What makes it doubtful, from left to right and without overlaps. */
  readonly doubts: readonly Doubt[];
}

/**
 * The formatted text, if its words come out so in any name that is cased alike throughout, in any
 * place, and with neither doubt nor warning. A table can then settle each distinct cell once.
 */
export function settle(text: string, knowledge: Knowledge): string | undefined {
  const plain = formatPlain(text, knowledge);
  if (plain === undefined) return undefined;
  // Text that has its capitals already is deliberate.
  if (plain !== text && isDoubtfulSomewhere(text, knowledge.lexicon)) return undefined;
  return findWarnings(text).length === 0 ? plain : undefined;
}

export function explain(input: string, knowledge: Knowledge, part: NamePart): NameReview {
  const plain = formatPlain(checked(input), knowledge);
  if (plain !== undefined && !mayHaveAlternatives(input, knowledge.lexicon))
    return {
      name: plain,
      alternatives: [],
      warnings: findWarnings(input),
      doubtful: false,
      doubts: [],
    };
  const text = tidy(input);
  const recased = recase(text, knowledge, part, false);
  const guess = writeWords(text, recased.words);
  const name = tidy(guess);
  const {texts, doubts} = findAlternatives(text, recased, guess);
  const alternatives = texts
    .map(tidy)
    .filter((other, i, all) => other !== name && all.indexOf(other) === i);
  return {name, alternatives, warnings: findWarnings(text), doubtful: doubts.length > 0, doubts};
}
