import {ProblemError} from '../lists/problem.js';
import {describeProblem} from '../messages/problems.js';
import {type NameRules, createRules} from '../names/rules.js';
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
