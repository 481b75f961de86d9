import {fill, ngettext} from '../../i18n.js';
import type {Reviewer} from '../../lists/review/reviewer.js';
import {describeChoices, describeOrigins, withNames} from '../lists/summary.js';
import type {CleanReport} from './clean-report.js';

function describeCounts({counts, questions, isCheck}: CleanReport): string[] {
  const {changed, names: total, toLookAt} = counts;
  const would = ngettext(
    // Translators: {changed} and {total} are numbers of names.
    '{changed} of {total} name would change.',
    '{changed} of {total} names would change.',
    total,
  );
  const did = ngettext(
    // Translators: {changed} and {total} are numbers of names.
    '{changed} of {total} name changed.',
    '{changed} of {total} names changed.',
    total,
  );
  // Translators: {count} is a number of names.
  const looks = ngettext('{count} needs a look.', '{count} need a look.', toLookAt);
  // Translators: {count} is the number of distinct doubts about spelling.
  const asked = ngettext('{count} question.', '{count} questions.', questions.size);
  return [
    fill(isCheck ? would : did, {changed, total}),
    toLookAt > 0 ? fill(looks, {count: toLookAt}) : '',
    questions.size > 0 ? fill(asked, {count: questions.size}) : '',
  ];
}

/** The sentences of `clean`'s summary. `reading` is from `describeReading`. */
export function summaryOf(
  reviewers: readonly Reviewer[],
  report: CleanReport,
  reading: readonly string[],
): string[] {
  return [
    ...describeCounts(report),
    ...describeChoices(withNames(reviewers)),
    describeOrigins(reviewers),
    ...reading,
  ];
}
