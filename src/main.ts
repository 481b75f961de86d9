import System from 'system';
import type * as App from './app/run.js';
import {isCommandLine} from './cli/is-command-line.js';
import type * as Cli from './cli/run.js';
import {setUpTranslations} from './i18n.js';

// esbuild turns these into synchronous, lazy loads: the command line never loads GTK. `import()`
// would start the main loop inside a promise job, which stalls every other promise in GJS 1.74.
declare function require(path: './app/run.js'): typeof App;
declare function require(path: './cli/run.js'): typeof Cli;

setUpTranslations();
const args = System.programArgs;
System.exit(
  isCommandLine(args)
    ? require('./cli/run.js').runCommandLine(args)
    : require('./app/run.js').runApp(args),
);
