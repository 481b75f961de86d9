import {ProblemError} from '../lists/problem.js';
import type {KnownAnswers} from '../lists/review/answers.js';
import {describeProblem} from '../messages/problems.js';
import {type NameRules, createRules} from '../names/rules.js';
import {AnswerStore} from '../storage/memory/answer-store.js';
import {userDataFolder} from '../storage/private-file.js';
import {findSettings, storedRemembers} from '../storage/settings.js';
import {SpellingsStore} from '../storage/spellings-store.js';
import {sayAsNameify} from './streams.js';

/** The user's spellings or, after a warning, none. */
export function userSpellings(): string[] {
  try {
    return new SpellingsStore().read();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    sayAsNameify(describeProblem(error.problem));
    return [];
  }
}

export const userRules = (locale: string): NameRules =>
  createRules({locale, spellings: userSpellings()});

/** The answers given in the window, unless that is turned off. A damaged file gives a warning. */
export function userAnswerStore(): AnswerStore {
  const store = new AnswerStore(userDataFolder(), () => storedRemembers(findSettings()));
  store.onProblem((problem) => sayAsNameify(describeProblem(problem)));
  return store;
}

export const userAnswers = (): KnownAnswers => userAnswerStore().known();
