import System from 'system';
import type * as App from './app/run.js';
import {isCommandLine, runCommandLine} from './cli/run.js';
import {setUpTranslations} from './i18n.js';

// esbuild turns this into a synchronous, lazy load: the command line never loads GTK. `import()`
// would start the main loop inside a promise job, which stalls every other promise in GJS 1.74.
declare function require(path: './app/run.js'): typeof App;

setUpTranslations();
const args = System.programArgs;
System.exit(isCommandLine(args) ? runCommandLine(args) : require('./app/run.js').runApp(args));
