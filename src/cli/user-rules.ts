import {ProblemError} from '../lists/problem.js';
import {describeProblem} from '../messages/problems.js';
import {type NameRules, createRules} from '../names/rules.js';
import {SpellingsStore} from '../storage/spellings-store.js';
import {say} from './streams.js';

/** The rules with the user's spellings or, after a warning, without them. */
export function userRules(locale: string): NameRules {
  try {
    return createRules({locale, spellings: new SpellingsStore().read()});
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    say(`nameify: ${describeProblem(error.problem)}`);
    return createRules({locale});
  }
}
