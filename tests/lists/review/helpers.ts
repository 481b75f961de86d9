import {reviewersOf} from '../../../src/lists/review/reviewers.js';
import {RulesByLocale} from '../../../src/lists/review/rules-by-locale.js';
import {finish} from '../../../src/lists/steps.js';
import {read} from '../helpers.js';

export function reviewers(
  text,
  {locale = 'en', spellings = [], isChosen, answers, withoutShortCuts, ...options} = {},
) {
  const table = read(text, options);
  const rules = new RulesByLocale(locale, spellings, {isChosen, answers, withoutShortCuts});
  return finish(reviewersOf(table, table.sections, rules));
}

/** The reviews of each row's name cells. */
export const reviews = (text, options) =>
  reviewers(text, options).flatMap((reviewer) => {
    const {start, end, nameColumns} = reviewer.section;
    const count = nameColumns.length > 0 ? end - start : 0;
    return Array.from({length: count}, (_, i) => reviewer.review(start + i));
  });

/** Each row's name cells with `|` between them, and in brackets why one is left alone. */
export const results = (text, options) =>
  reviews(text, options).map((cells) =>
    cells.map(({after, notAName}) => (notAName ? `${after} [${notAName}]` : after)).join('|'),
  );

export const isDoubted = (cells) => cells.some(({doubts}) => doubts.length > 0);

/** A row's cells with `|` between them, and after `?` the spellings of each doubt. */
export const asked = (cells) =>
  cells
    .map(({after, doubts}) =>
      [after, ...doubts.map(({spellings}) => spellings.join('/'))].join(' ? '),
    )
    .join('|');
