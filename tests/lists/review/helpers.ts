import {Reviewer} from '../../../src/lists/review/reviewer.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {read} from '../helpers.js';

/** The reviews of each row's name cells. */
export function reviews(text, {locale = 'en', spellings = [], ...options} = {}) {
  const table = read(text, options);
  return table.sections.flatMap((section) => {
    const reviewer = finish(Reviewer.of(table, section, new RulesByLocale(locale, spellings)));
    const count = section.nameColumns.length > 0 ? section.end - section.start : 0;
    return Array.from({length: count}, (_, i) => reviewer.review(section.start + i));
  });
}

/** Each row's name cells with `|` between them, and in brackets why one is left alone. */
export const results = (text, options) =>
  reviews(text, options).map((cells) =>
    cells.map(({after, notAName}) => (notAName ? `${after} [${notAName}]` : after)).join('|'),
  );

export const isDoubted = (cells) => cells.some(({doubts}) => doubts.length > 0);
