import System from 'system';
import {_} from '../../i18n.js';
import type {SaveNote} from '../../lists/formats/save-note.js';
import {corrections} from '../../lists/review/corrections.js';
import {reviewersOf} from '../../lists/review/reviewers.js';
import {finish} from '../../lists/steps.js';
import {printable} from '../../messages/printable.js';
import {type Arguments, UsageError} from '../arguments.js';
import {STANDARD_STREAM, outputAt, writeOutput} from '../lists/input-and-output.js';
import {CleanReport} from './clean-report.js';
import {closingLines, describeReading} from '../lists/summary.js';
import {summaryOf} from './clean-summary.js';
import {EXIT_OK, EXIT_WOULD_CHANGE} from '../command.js';
import {failureIn} from '../failure.js';
import {listRequest} from '../lists/open-list.js';
import {Progress} from '../progress.js';
import {say} from '../streams.js';

/** Roughly how much of the time goes on finding the rows. */
const READING_SHARE = 0.2;

export async function runClean(args: Arguments): Promise<number> {
  const request = listRequest(args);
  if (args.has('--check') && args.has('--output'))
    throw new UsageError(_('--check saves nothing, so it cannot be used with --output.'));
  const progress = new Progress();
  let fileAtWork = request.name;
  try {
    const list = await request.open((done) => progress.show(done * READING_SHARE));
    const {table, sections, stamp} = list;
    const target = args.value('--output') ?? STANDARD_STREAM;
    const output = outputAt(target, {path: request.path, table});
    const reviewers = finish(reviewersOf(table, sections, request.rulesByLocale));
    // Finding the distinct values leaves as much garbage as a third of the file.
    System.gc();
    const isCheck = args.has('--check');
    const report = new CleanReport(printable(request.name), table, isCheck, progress);
    const reading = describeReading(table, reviewers);
    const edits = corrections(reviewers, (section, row, cells) => report.add(section, row, cells));
    const notes: SaveNote[] = [];
    const chunks = finish(output.write({...edits, onNote: (note) => notes.push(note)}), (done) =>
      progress.show(READING_SHARE + done * (1 - READING_SHARE)),
    );
    report.flush();
    progress.clear();
    const isChanged = report.counts.changed > 0;
    if (!isCheck) {
      fileAtWork = target;
      await writeOutput(fileAtWork, chunks, {path: request.path, stamp, table, isChanged});
    }
    say(closingLines(request.name, list, summaryOf(reviewers, report, reading), notes));
    return isCheck && isChanged ? EXIT_WOULD_CHANGE : EXIT_OK;
  } catch (error) {
    progress.clear();
    throw failureIn(fileAtWork, error);
  }
}
