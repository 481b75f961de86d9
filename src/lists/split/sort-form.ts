import {sortForm} from '../../names/parts/join.js';
import type {NameParts} from '../../names/parts/types.js';
import type {LocaleRules} from '../review/rules-by-locale.js';

/** What to compare to sort by either part: `Jan van der Berg` and `Berg, Jan van der`. */
export function sortKeys(parts: NameParts, {rules}: LocaleRules): {given: string; family: string} {
  return {given: `${parts.given} ${parts.family}`.trim(), family: sortForm(parts, rules.knowledge)};
}
