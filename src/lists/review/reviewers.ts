import type {Section} from '../layout/section.js';
import {type Steps, within} from '../steps.js';
import {OwnSpellings} from './habits/own-spellings.js';
import {Reviewer, type Rows} from './reviewer.js';
import type {RulesByLocale} from './rules-by-locale.js';

/** A reviewer for each of a table's sections. */
export function* reviewersOf(
  rows: Rows,
  sections: readonly Section[],
  rulesByLocale: RulesByLocale,
): Steps<Reviewer[]> {
  const ownSpellings = new OwnSpellings();
  const reviewers: Reviewer[] = [];
  for (const [i, section] of sections.entries())
    reviewers.push(
      yield* within(
        i / sections.length,
        (i + 1) / sections.length,
        Reviewer.of(rows, section, rulesByLocale, ownSpellings),
      ),
    );
  return reviewers;
}
