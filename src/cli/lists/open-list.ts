// What the commands that read a list have in common: their options, and the way from a path to a table.
import {_} from '../../i18n.js';
import type {ReadOptions} from '../../lists/formats/read-options.js';
import {readTable} from '../../lists/formats/read-table.js';
import type {Table} from '../../lists/formats/table.js';
import type {Section} from '../../lists/layout/section.js';
import {RulesByLocale} from '../../lists/review/rules-by-locale.js';
import {finish} from '../../lists/steps.js';
import {PLATFORM} from '../../storage/platform.js';
import {type Arguments, UsageError} from '../arguments.js';
import {chooseColumns, isColumnNumber} from './choose-columns.js';
import {STANDARD_STREAM, readInput} from './input-and-output.js';
import {encodingOptions, headerOption, localeOption, separatorOption} from '../option-values.js';
import {userAnswers, userSpellings} from '../user-rules.js';

/** What the arguments ask for. Making it reads no file but the user's own settings. */
export interface ListRequest {
  readonly path: string;
  /** What to call the file in a message. It is not yet printable. */
  readonly name: string;
  readonly rulesByLocale: RulesByLocale;
  /** Throws a `ProblemError` or a `Failure`, for `failureIn`. */
  open(onProgress: (fraction: number) => void): Promise<OpenList>;
}

export interface OpenList {
  readonly table: Table;
  /** The table's, with the columns that the user chose. */
  readonly sections: readonly Section[];
  /** Tells whether the file has changed since it was read. */
  readonly stamp: string;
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
  const sections = chooseColumns(table, args.all('--column'));
  return args.has('--locale')
    ? sections.map((section) => ({...section, originColumn: undefined}))
    : sections;
}

/** Checks the operand and the `READING_OPTIONS`. Throws a `UsageError`. */
export function listRequest(args: Arguments): ListRequest {
  const [path, ...more] = args.operands;
  if (!path) throw new UsageError(_('Name a file, or “-” for standard input.'));
  if (more.length > 0) throw new UsageError(_('Name only one file.'));
  const options = readOptions(args);
  return {
    path,
    name: path === STANDARD_STREAM ? _('standard input') : path,
    rulesByLocale: new RulesByLocale(localeOption(args), userSpellings(), {
      isChosen: args.has('--locale'),
      answers: userAnswers(),
    }),
    async open(onProgress) {
      const {bytes, stamp} = await readInput(path);
      const table = finish(readTable(bytes, options), onProgress);
      return {table, sections: sectionsOf(table, args), stamp};
    },
  };
}
