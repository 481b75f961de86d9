import {_, fill, ngettext} from '../../i18n.js';
import {type DuplicateGroup, findDuplicates} from '../../lists/duplicates/find-duplicates.js';
import {tableNames} from '../../lists/duplicates/table-names.js';
import {csvLine} from '../../lists/formats/csv-line.js';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {rangeAt} from '../../lists/range-at.js';
import {reviewersOf} from '../../lists/review/reviewers.js';
import {sourceColumns} from '../../lists/split/name-source.js';
import {finish} from '../../lists/steps.js';
import {reasonsFor} from '../../messages/duplicates.js';
import type {Arguments} from '../arguments.js';
import {closingLines, describeChoices, describeReading} from '../lists/summary.js';
import {EXIT_OK} from '../command.js';
import {failureIn} from '../failure.js';
import {listRequest} from '../lists/open-list.js';
import {Progress} from '../progress.js';
import {say, write} from '../streams.js';
import {userAnswerStore} from '../user-rules.js';

const EXIT_FOUND = 1;
/** Programs read these, so they are in no other language. */
const HEADER = ['Group', 'Line', 'Name', 'Reason'];
/** Roughly how much of the time goes on finding the rows. */
const READING_SHARE = 0.1;

/** `sections` have only the name columns that were compared. */
function csvOf(groups: readonly DuplicateGroup[], table: Table, sections: Section[]): string {
  const placeOf = (row: number): string => {
    const {nameColumns} = sections[rangeAt(sections, row)]!;
    const column = nameColumns.find(({index}) => table.cell(row, index).trim() !== '');
    return table.address!(row, (column ?? nameColumns[0]!).index);
  };
  const lines = groups.flatMap((group, place) =>
    group.map(({row, identity, match}) =>
      csvLine([
        `${place + 1}`,
        table.address ? placeOf(row) : `${table.line(row)}`,
        identity.name,
        reasonsFor(match).join(' + '),
      ]),
    ),
  );
  return csvLine(HEADER) + lines.join('');
}

function describeCount({length: count}: readonly DuplicateGroup[]): string {
  if (count === 0) return _('No duplicates found.');
  const message = ngettext(
    // Translators: {count} is a number of groups of rows.
    '{count} person may be listed more than once.',
    '{count} people may be listed more than once.',
    count,
  );
  return fill(message, {count});
}

export async function runDuplicates(args: Arguments): Promise<number> {
  const request = listRequest(args);
  const progress = new Progress();
  try {
    const list = await request.open((done) => progress.show(done * READING_SHARE));
    const {table, sections} = list;
    const reviewers = finish(reviewersOf(table, sections, request.rulesByLocale));
    const names = finish(tableNames(table, reviewers, request.rulesByLocale));
    const groups = finish(findDuplicates(names, userAnswerStore().knownDifferent()), (done) =>
      progress.show(READING_SHARE + done * (1 - READING_SHARE)),
    );
    const used = sections.map((one) => ({...one, nameColumns: sourceColumns(one.nameColumns)}));
    const csv = csvOf(groups, table, used);
    progress.clear();
    write(csv);
    const {hasFixedColumns} = table.reading;
    const summary = [
      describeCount(groups),
      ...(hasFixedColumns ? [] : describeChoices(used.filter((one) => one.nameColumns.length > 0))),
      ...describeReading(table, reviewers),
    ];
    say(closingLines(request.name, list, summary));
    return groups.length > 0 ? EXIT_FOUND : EXIT_OK;
  } catch (error) {
    progress.clear();
    throw failureIn(request.name, error);
  }
}
