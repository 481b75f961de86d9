import GLib from 'gi://GLib?version=2.0';
import {_, fill} from '../i18n.js';
import {VERSION} from '../installation.js';
import {describeProblem} from '../messages/problems.js';
import {isOutOfMemory} from '../storage/gio.js';
import {UsageError, parseArguments} from './arguments.js';
import {clean} from './clean/clean.js';
import {type Command, EXIT_CLOSED_PIPE, EXIT_OK, EXIT_TROUBLE} from './command.js';
import {duplicates} from './duplicates/duplicates.js';
import {Failure} from './failure.js';
import {format} from './format.js';
import {mainHelp} from './help.js';
import type {COMMAND_NAMES} from './is-command-line.js';
import {Interrupted} from './signals.js';
import {split} from './split/split.js';
import {ClosedPipe, say, sayAsNameify, write} from './streams.js';

/** A shell reports this, plus the number of the signal that ended a program. */
const EXIT_BY_SIGNAL = 128;

const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({format, clean, split, duplicates} satisfies Record<
    (typeof COMMAND_NAMES)[number],
    Command
  >),
);

/** What is left when the arguments hold an option but start with no command. */
const NO_COMMAND: Command = {
  valued: [],
  switches: [],
  help: mainHelp,
  run() {
    throw new UsageError(_('Name a command first: format, clean, split or duplicates.'));
  },
};

const ANY_COMMAND = {
  valued: [...COMMANDS.values()].flatMap(({valued}) => valued),
  switches: [...COMMANDS.values()].flatMap(({switches}) => switches),
};

async function dispatch(args: readonly string[]): Promise<number> {
  const named = COMMANDS.get(args[0] ?? '');
  const command = named ?? NO_COMMAND;
  try {
    // An option of a command, put before that command, is not unknown but misplaced.
    const known = named ?? (args.some((arg) => COMMANDS.has(arg)) ? ANY_COMMAND : NO_COMMAND);
    const parsed = parseArguments(args.slice(named ? 1 : 0), known.valued, known.switches);
    if (parsed.has('--help')) write(command.help());
    else if (parsed.has('--version')) write(`nameify ${VERSION}\n`);
    else return await command.run(parsed);
    return EXIT_OK;
  } catch (error) {
    if (error instanceof ClosedPipe) return EXIT_CLOSED_PIPE;
    if (error instanceof Interrupted) return EXIT_BY_SIGNAL + error.signal;
    if (isOutOfMemory(error)) {
      sayAsNameify(describeProblem({code: 'unreadable', fault: 'memory'}));
      return EXIT_TROUBLE;
    }
    if (!(error instanceof UsageError || error instanceof Failure)) throw error;
    sayAsNameify(error.message);
    if (error instanceof UsageError) {
      const help = named ? `nameify ${args[0]} --help` : 'nameify --help';
      // Translators: {help} is a command, such as “nameify clean --help”.
      say(fill(_('For help, run “{help}”.'), {help}));
    }
    return EXIT_TROUBLE;
  }
}

/** Runs a command to its end, and gives its exit status. */
export function runCommandLine(args: readonly string[]): number {
  const loop = new GLib.MainLoop(null, false);
  let status = EXIT_TROUBLE;
  void dispatch(args)
    .then((result) => (status = result), logError)
    .finally(() => loop.quit());
  loop.run();
  return status;
}
