import {fill, ngettext} from '../../i18n.js';
import type {Table} from '../../lists/formats/table.js';
import type {Reviewer} from '../../lists/review/reviewer.js';
import {describeGuessedEncoding} from '../../messages/encodings.js';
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

/** The last line of `clean`. */
export function summaryOf(
  table: Table,
  reviewers: readonly Reviewer[],
  report: CleanReport,
  bounds: readonly string[],
): string {
  const {encoding} = table.reading;
  return [
    ...describeCounts(report),
    ...describeChoices(withNames(reviewers)),
    describeOrigins(reviewers),
    ...bounds,
    encoding?.guessed ? describeGuessedEncoding(encoding.codec.name) : '',
  ]
    .filter(Boolean)
    .join(' ');
}
