// Builds the program for Meson, with a list of its sources so that Ninja knows when to rebuild.
//
//   node meson-bundle.mjs EXECUTABLE MODULES DEPFILE BINDIR DATADIR LOCALEDIR
import {writeFileSync} from 'node:fs';
import {relative, resolve} from 'node:path';
import {buildProgram, root} from './gjs-bundle.mjs';

const [output, modules, depfile, binDir, dataDir, localeDir] = process.argv.slice(2);
// Relative, so that an install under DESTDIR, or a moved prefix, still finds its data.
const folders = {dataDir: relative(binDir, dataDir), localeDir: relative(binDir, localeDir)};
const sources = await buildProgram(resolve(output), resolve(modules), folders);

const escape = (path) => path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$');
const inputs = [...sources, 'package.json', 'tsconfig.json', 'build-aux/gjs-bundle.mjs'];
writeFileSync(
  depfile,
  `${escape(output)}: ${inputs.map((path) => escape(resolve(root, path))).join(' ')}\n`,
);
