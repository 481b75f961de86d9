import {_} from '../i18n.js';
import type {Column} from '../lists/layout/section.js';
import type {Edits, Table} from '../lists/formats/table.js';
import type {ReadOptions} from '../lists/formats/read-options.js';
import {readTable} from '../lists/formats/read-table.js';
import {PLATFORM} from '../storage/platform.js';
import {reviewCell} from '../lists/review/review.js';
import {finish} from '../lists/steps.js';
import type {NameRules} from '../names/rules.js';
import {type Arguments, UsageError} from './arguments.js';
import {chooseColumns, isColumnNumber} from './choose-columns.js';
import {STANDARD_STREAM, readInput, writeOutput} from './clean-io.js';
import {CleanReport} from './clean-report.js';
import {type Command, EXIT_OK, EXIT_WOULD_CHANGE} from './command.js';
import {failureIn} from './failure.js';
import {cleanHelp} from './help.js';
import {encodingOptions, headerOption, localeOption, separatorOption} from './option-values.js';
import {Progress} from './progress.js';
import {say} from './streams.js';
import {userRules} from './user-rules.js';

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

/** Each cell is reviewed as it is written, so that no review needs to be kept. */
function corrections(
  rules: NameRules,
  list: Table,
  columns: readonly Column[],
  report: CleanReport,
): Edits {
  return {
    sections: list.sections.map((section, i) => ({
      columns: (i === 0 ? columns : section.nameColumns).map(({index}) => index),
    })),
    replacement(row, index) {
      const column = list.sections.find(({end}) => row < end)!.columns[index]!;
      const review = reviewCell(rules, list, row, column);
      report.add(review, row, column);
      return review.after === review.before ? undefined : review.after;
    },
  };
}

async function run(args: Arguments): Promise<number> {
  const path = inputPath(args);
  const options = readOptions(args);
  const rules = userRules(localeOption(args));
  const progress = new Progress();
  let fileAtWork = path === STANDARD_STREAM ? _('standard input') : path;
  try {
    const {bytes, stamp} = await readInput(path);
    const list = finish(readTable(bytes, options), (done) => progress.show(done * READING_SHARE));
    const columns = chooseColumns(list.sections[0]!, args.all('--column'));
    const report = new CleanReport(fileAtWork, list, args.has('--check'), progress);
    const chunks = finish(list.write(corrections(rules, list, columns, report)), (done) => {
      report.flush();
      progress.show(READING_SHARE + done * (1 - READING_SHARE));
    });
    report.flush();
    progress.clear();
    const isChanged = report.changed > 0;
    if (!args.has('--check')) {
      fileAtWork = args.value('--output') ?? STANDARD_STREAM;
      await writeOutput(fileAtWork, chunks, {path, stamp, table: list, isChanged});
    }
    say(report.summary(columns));
    return args.has('--check') && isChanged ? EXIT_WOULD_CHANGE : EXIT_OK;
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
