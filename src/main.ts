import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import type * as App from './app/run.js';
import {isCommandLine} from './cli/is-command-line.js';
import {hasStrayBytes, programArguments} from './cli/program-arguments.js';
import type * as Cli from './cli/run.js';
import {setUpTranslations} from './i18n.js';
import {APP_ID, dataDir} from './installation.js';
import {fileAt} from './storage/real-path.js';

/**
 * Loads only the half of the program that is wanted, so that the command line never loads GTK. It
 * does not `await`: in GJS 1.74 a main loop started after that would stall every promise.
 */
function load<Module>(half: 'app' | 'cli'): Module {
  let outcome: (() => Module) | undefined;
  import(GLib.filename_to_uri(`${dataDir()}/${APP_ID}/${half}.js`, null)!).then(
    (module: Module) => (outcome = () => module),
    (error: Error) =>
      (outcome = () => {
        throw error;
      }),
  );
  while (!outcome) GLib.MainContext.default().iteration(true);
  return outcome();
}

/** GJS can hand on only UTF-8, which a URI always is. */
const forGtk = (arg: string): string => (hasStrayBytes(arg) ? fileAt(arg).get_uri()! : arg);

setUpTranslations();
const args = programArguments();
System.exit(
  isCommandLine(args)
    ? load<typeof Cli>('cli').runCommandLine(args)
    : load<typeof App>('app').runApp(args.map(forGtk)),
);
