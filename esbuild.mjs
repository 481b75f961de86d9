// Builds the executable and the two library files.
//
//   node esbuild.mjs [--outdir DIR]
import {chmodSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {gjsOptions, lazyLibraries, root} from './build-aux/gjs-bundle.mjs';
import {buildSharedFiles} from './build-aux/shared-files.mjs';

const {values} = parseArgs({options: {outdir: {type: 'string', default: `${root}dist`}}});
const out = resolve(values.outdir);

await Promise.all([
  build({
    ...gjsOptions(),
    entryPoints: ['src/main.ts'],
    outfile: `${out}/bin/nameify`,
    banner: {js: '#!/usr/bin/env -S gjs -m'},
    plugins: [lazyLibraries],
  }),
  build({...gjsOptions(), entryPoints: ['src/nameify.ts', 'src/core.ts'], outdir: `${out}/lib`}),
]);
chmodSync(`${out}/bin/nameify`, 0o755);
buildSharedFiles(`${out}/share`);
