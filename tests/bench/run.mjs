// Runs the benchmarks on GJS.
//
//   node tests/bench/run.mjs [NAME]... [--names FOLDER|FILE.tsv]
//
// NAME picks tests/bench/NAME.bench.ts. A .tsv file holds `language<TAB>Correct Name` lines. The
// accuracy benchmark measures a FILE with the committed tables, and each source in a FOLDER with
// tables learnt from the others.
import {readdirSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {gjsOptions, root} from '../../build-aux/gjs-bundle.mjs';
import {inSandbox, runGjs} from '../support/sandbox.mjs';
import {writeFolds} from './folds.mjs';

const SUFFIX = '.bench.ts';
const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {names: {type: 'string'}},
});
const all = readdirSync(`${root}tests/bench`)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const unknown = positionals.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}`);
  process.exit(2);
}

await inSandbox(async ({dir, env}) => {
  if (values.names)
    env.NAMEIFY_NAMES = await writeFolds(resolve(process.env.INIT_CWD ?? '.', values.names), dir);
  for (const name of positionals.length > 0 ? positionals : all) {
    console.log(`\n${name}`);
    const outfile = `${dir}/${name}.js`;
    await build({...gjsOptions(), entryPoints: [`tests/bench/${name}${SUFFIX}`], outfile});
    if ((await runGjs([outfile], env)).status !== 0) process.exitCode = 1;
  }
});
