// Names into the list from the clipboard, and out of it again.
import {_, fill, ngettext} from '../i18n.js';
import type {Table} from '../lists/formats/table.js';
import type {NewName} from '../lists/review/changes.js';
import {namesText} from '../lists/review/draft-output.js';
import type {Draft} from '../lists/review/draft.js';
import {countRows} from '../messages/people.js';
import type {Jobs} from './widgets/jobs.js';

/** The lines of a pasted plain list; undefined for a table, which has columns of its own. */
export function linesOf(table: Table): NewName[] | undefined {
  if (table.sections.some(({columns}) => columns.length > 1)) return undefined;
  // Lines that were taken for a title too: they are the user's to remove.
  return Array.from({length: table.rowCount}, (_none, row) => row)
    .filter((row) => table.sections.every(({headerRow}) => headerRow !== row))
    .map((row) => ({typed: table.cell(row, 0)}))
    .filter(({typed}) => typed.trim() !== '');
}

/** All the names for a spreadsheet, and what to tell the user of them. */
export async function namesToCopy(draft: Draft, jobs: Jobs): Promise<{text: string; news: string}> {
  const text = await jobs.runDispensable(_('Copying the names…'), (job) =>
    job.steps(namesText(draft)),
  );
  const {tally} = draft.findings;
  const values = {rows: countRows(tally.count('all')), count: tally.count('open').toLocaleString()};
  // Translators: {rows} is “12 rows”.
  const copied = _('{rows} copied');
  // Translators: {rows} is “12 rows”, {count} a number of them.
  const guessed = ngettext(
    '{rows} copied, {count} with a guess',
    '{rows} copied, {count} with guesses',
    tally.count('open'),
  );
  return {text, news: fill(tally.count('open') > 0 ? guessed : copied, values)};
}
