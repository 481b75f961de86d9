// "Write da, de and dos in lower case?": one question in place of a spelling question for each name.
import type {Asked, Question} from './question.js';
import {type SpellingQuestion, WORD, isSpelling} from './spelling.js';

export type Casing = 'lower' | 'capital';

/** `particle` is the `da` of `da Silva` or the `al` of `al-Amin`; `syllable`, the `hsuan` of `Yu-hsuan`. */
export type Convention = 'particle' | 'syllable';

/** A spelling question that is only about whether one word starts with a capital. */
export interface Instance {
  readonly asked: Asked<SpellingQuestion>;
  readonly convention: Convention;
  /** That word as we guess it, with the apostrophe or hyphen that joins it to the next. */
  readonly word: string;
  readonly guess: Casing;
  /** The likeliest spelling of the whole run of words, for either answer. */
  readonly spellings: Readonly<Record<Casing, string>>;
}

export interface ConventionQuestion extends Question {
  readonly kind: 'convention';
  readonly convention: Convention;
  readonly choices: readonly [Casing, Casing];
  /** The spelling questions that it stands for, in the order in which they were given. */
  readonly instances: readonly Instance[];
}

const JOINED_WORD = /[\p{L}\p{M}]+['’-]?/gu;

const casingOf = (word: string): Casing => (/^\p{Ll}/u.test(word) ? 'lower' : 'capital');

/** Whether two spellings of a word are the same, or differ only in whether they start with a capital. */
const isSameWord = (one: string, other = ''): boolean =>
  one === other || (casingOf(one) !== casingOf(other) && one.slice(1) === other.slice(1));

function instanceOf(asked: Asked): Instance | undefined {
  if (!isSpelling(asked)) return undefined;
  const {choices} = asked.question;
  const wordLists = choices.map((spelling): string[] => spelling.match(WORD) ?? []);
  const words = wordLists[0]!;
  if (!wordLists.every((others) => words.every((word, i) => isSameWord(word, others[i]))))
    return undefined;
  const at = words.findIndex((word, i) => wordLists.some((others) => others[i] !== word));
  if (at < 0) return undefined;
  const isLast = at === words.length - 1;
  if (isLast && !choices[0]!.endsWith(`-${words[at]}`)) return undefined;
  const likeliest = (casing: Casing): string =>
    choices[wordLists.findIndex((others) => casingOf(others[at]!) === casing)]!;
  return {
    asked,
    convention: isLast ? 'syllable' : 'particle',
    word: choices[0]!.match(JOINED_WORD)![at]!,
    guess: casingOf(words[at]!),
    spellings: {lower: likeliest('lower'), capital: likeliest('capital')},
  };
}

function merged(key: string, instances: readonly Instance[]): Asked<ConventionQuestion> {
  const {convention, guess} = instances[0]!;
  const choices = [guess, guess === 'lower' ? 'capital' : 'lower'] as const;
  const rows = new Set<number>();
  const answers = new Map<number, string>();
  for (const {asked, spellings} of instances) {
    for (const row of asked.rows) rows.add(row);
    for (const [row, answer] of asked.answers)
      answers.set(row, choices.find((casing) => spellings[casing] === answer) ?? answer);
  }
  const answerParts = (choice: string): [Asked, string][] =>
    instances.map(({asked, spellings}) => [asked, spellings[choice as Casing]]);
  const question = {kind: 'convention', key, choices, convention, instances, answerParts} as const;
  return {question, rows, answers};
}

/**
 * The questions, with those that are about the same convention made one. Names that we would write
 * in lower case (`da Silva`) are asked about apart from those that we would not (`Di Maria`), since a
 * list may well hold both.
 */
export function mergeConventions(questions: readonly Asked[]): Asked[] {
  const others: Asked[] = [];
  const groups = new Map<string, Instance[]>();
  for (const asked of questions) {
    const instance = instanceOf(asked);
    if (!instance) {
      others.push(asked);
      continue;
    }
    const key = `convention:${instance.convention}:${instance.guess}`;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(instance);
  }
  for (const [key, instances] of groups)
    others.push(instances.length > 1 ? merged(key, instances) : instances[0]!.asked);
  return others;
}
