// Builds the executable, the library's files, and what the app needs to run uninstalled.
//
//   node esbuild.mjs [--outdir DIR]
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {buildProgram, gjsOptions, root} from './build-aux/gjs-bundle.mjs';
import {buildSharedFiles} from './build-aux/shared-files.mjs';

const {values} = parseArgs({options: {outdir: {type: 'string', default: `${root}dist`}}});
const out = resolve(values.outdir);

await Promise.all([
  buildProgram(`${out}/bin/nameify`, `${out}/share/org.example.Nameify`),
  build({
    ...gjsOptions(),
    entryPoints: ['nameify', 'core', 'fields', 'adw'].map((name) => `src/${name}.ts`),
    outdir: `${out}/lib`,
  }),
]);
buildSharedFiles(`${out}/share`);
