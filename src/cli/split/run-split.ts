import {_, fill} from '../../i18n.js';
import type {SaveNote} from '../../lists/formats/save-note.js';
import type {Table} from '../../lists/formats/table.js';
import {reviewersOf} from '../../lists/review/reviewers.js';
import {sourceColumns} from '../../lists/split/name-source.js';
import {
  COLUMN_KINDS,
  type ColumnKind,
  newColumnsOf,
  usualKinds,
} from '../../lists/split/new-columns.js';
import {SplitTable} from '../../lists/split/split-table.js';
import {finish} from '../../lists/steps.js';
import {excerpt, printable} from '../../messages/printable.js';
import {headerFor} from '../../messages/split.js';
import {type Arguments, UsageError} from '../arguments.js';
import {STANDARD_STREAM, outputAt, writeOutput} from '../lists/input-and-output.js';
import {closingLines, describeChoices, describeOrigins, describeReading} from '../lists/summary.js';
import {EXIT_OK} from '../command.js';
import {failureIn} from '../failure.js';
import {listRequest} from '../lists/open-list.js';
import {Progress} from '../progress.js';
import {SplitReport, describeAdded} from './split-report.js';
import {say} from '../streams.js';

/** Roughly how much of the time has gone when the rows are found, and when the names are divided. */
const [READ, DIVIDED] = [0.1, 0.85];

/** The kinds of column that `--into` asks for, in its order, or undefined without it. */
function intoOption(args: Arguments): ColumnKind[] | undefined {
  if (!args.has('--into')) return undefined;
  const words = args.all('--into').flatMap((list) => list.split(','));
  const kinds = words.map((word) => {
    const kind = COLUMN_KINDS.find((one) => one === word.trim().toLowerCase());
    if (kind) return kind;
    // Translators: {word} is what the user typed, and {kinds} a list of English words.
    const message = _('--into has no column “{word}”. Choose from: {kinds}.');
    throw new UsageError(fill(message, {word: excerpt(word), kinds: COLUMN_KINDS.join(', ')}));
  });
  return [...new Set(kinds)];
}

function checkKinds({reading}: Table, kinds: readonly ColumnKind[] = []): void {
  if (reading.hasFixedColumns && kinds.some((kind) => kind === 'full' || kind === 'sort'))
    throw new UsageError(_('A vCard file takes no new columns. Leave out --into.'));
}

export async function runSplit(args: Arguments): Promise<number> {
  const request = listRequest(args);
  const asked = intoOption(args);
  const progress = new Progress();
  let fileAtWork = request.name;
  try {
    const list = await request.open((done) => progress.show(done * READ));
    const {table, sections, stamp} = list;
    checkKinds(table, asked);
    const target = args.value('--output') ?? STANDARD_STREAM;
    const output = outputAt(target, {path: request.path, table});
    const reviewers = finish(reviewersOf(table, sections, request.rulesByLocale));
    const report = new SplitReport(printable(request.name), table);
    const split = finish(
      SplitTable.of(table, reviewers, request.rulesByLocale, (...row) => report.add(...row)),
      (done) => progress.show(READ + done * (DIVIDED - READ)),
    );
    const kinds = asked ?? usualKinds((part) => split.anyoneHas(part));
    const columns = table.reading.hasFixedColumns ? [] : newColumnsOf(kinds, sections, headerFor);
    const used = sections
      .map((section) => ({...section, nameColumns: sourceColumns(section.nameColumns)}))
      .filter(({nameColumns}) => nameColumns.length > 0);
    const summary = [
      ...report.describeCounts(),
      describeAdded(columns.map(({header}) => header)),
      ...(table.reading.hasFixedColumns ? [] : describeChoices(used)),
      describeOrigins(reviewers),
      ...describeReading(table, reviewers),
    ];
    const notes: SaveNote[] = [];
    const chunks = finish(
      output.write({...split.edits(columns), onNote: (note) => notes.push(note)}),
      (done) => progress.show(DIVIDED + done * (1 - DIVIDED)),
    );
    progress.clear();
    fileAtWork = target;
    const isChanged = columns.length > 0 || report.counts.names > 0;
    await writeOutput(target, chunks, {path: request.path, stamp, table, isChanged});
    say([...report.lines, closingLines(request.name, list, summary, notes)].join('\n'));
    return EXIT_OK;
  } catch (error) {
    progress.clear();
    throw failureIn(fileAtWork, error);
  }
}
