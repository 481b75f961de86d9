import {_} from '../i18n.js';
import type {Section} from '../lists/layout/section.js';
import type {Table} from '../lists/formats/table.js';
import type {ReadOptions} from '../lists/formats/read-options.js';
import {readTable} from '../lists/formats/read-table.js';
import {PLATFORM} from '../storage/platform.js';
import {corrections} from '../lists/review/corrections.js';
import {Reviewer} from '../lists/review/reviewer.js';
import {RulesByLocale} from '../lists/review/rules-by-locale.js';
import {finish} from '../lists/steps.js';
import {printable} from '../messages/printable.js';
import {type Arguments, UsageError} from './arguments.js';
import {chooseColumns, isColumnNumber} from './choose-columns.js';
import {STANDARD_STREAM, readInput, writeOutput} from './clean-io.js';
import {CleanReport} from './clean-report.js';
import {describeBounds, summaryOf} from './clean-summary.js';
import {type Command, EXIT_OK, EXIT_WOULD_CHANGE} from './command.js';
import {failureIn} from './failure.js';
import {cleanHelp} from './help.js';
import {encodingOptions, headerOption, localeOption, separatorOption} from './option-values.js';
import {Progress} from './progress.js';
import {say} from './streams.js';
import {userSpellings} from './user-rules.js';

/** Roughly how much of the time goes on finding the rows. */
const READING_SHARE = 0.2;

function inputPath(args: Arguments): string {
  const [path, ...more] = args.operands;
  if (!path) throw new UsageError(_('Name a file to clean, or “-” for standard input.'));
  if (more.length > 0) throw new UsageError(_('Name only one file to clean.'));
  if (args.has('--check') && args.has('--output'))
    throw new UsageError(_('--check saves nothing, so it cannot be used with --output.'));
  return path;
}

function readOptions(args: Arguments): ReadOptions {
  return {
    ...PLATFORM,
    ...encodingOptions(args),
    sheet: args.value('--sheet'),
    separator: separatorOption(args),
    headerLine: headerOption(args),
    knownHeaders: args.all('--column').filter((choice) => !isColumnNumber(choice)),
  };
}

function sectionsOf(table: Table, args: Arguments): readonly Section[] {
  const sections = chooseColumns(table.sections, args.all('--column'));
  return args.has('--locale')
    ? sections.map((section) => ({...section, originColumn: undefined}))
    : sections;
}

async function run(args: Arguments): Promise<number> {
  const path = inputPath(args);
  const options = readOptions(args);
  const rulesByLocale = new RulesByLocale(localeOption(args), userSpellings());
  const progress = new Progress();
  let fileAtWork = path === STANDARD_STREAM ? _('standard input') : path;
  try {
    const {bytes, stamp} = await readInput(path);
    const table = finish(readTable(bytes, options), (done) => progress.show(done * READING_SHARE));
    const reviewers = sectionsOf(table, args).map((section) =>
      finish(Reviewer.of(table, section, rulesByLocale)),
    );
    const [file, isCheck] = [printable(fileAtWork), args.has('--check')];
    const report = new CleanReport(file, table, isCheck, progress);
    // Writing spends the table.
    const bounds = describeBounds(table, reviewers);
    const edits = corrections(reviewers, (section, row, cells) => report.add(section, row, cells));
    const chunks = finish(table.write(edits), (done) => {
      report.flush();
      progress.show(READING_SHARE + done * (1 - READING_SHARE));
    });
    report.flush(true);
    progress.clear();
    const isChanged = report.counts.changed > 0;
    if (!isCheck) {
      fileAtWork = args.value('--output') ?? STANDARD_STREAM;
      await writeOutput(fileAtWork, chunks, {path, stamp, table, isChanged});
    }
    say(`${file}: ${summaryOf(table, reviewers, report, bounds)}`);
    return isCheck && isChanged ? EXIT_WOULD_CHANGE : EXIT_OK;
  } catch (error) {
    progress.clear();
    throw failureIn(fileAtWork, error);
  }
}

export const clean: Command = {
  valued: ['--column', '--locale', '--encoding', '--separator', '--header', '--sheet', '--output'],
  switches: ['--check'],
  help: cleanHelp,
  run,
};
