// Runs the Jasmine specs on GJS.
//
//   node tests/run.mjs [FILE|FOLDER]...    the specs there; by default, all but tests/install and tests/judges
//   node tests/run.mjs --bundle FILE       only bundle them, for another Jasmine runner
import {existsSync, readFileSync, readdirSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {gjsOptions, root} from '../build-aux/gjs-bundle.mjs';
import {inSandbox, runGjs} from './support/sandbox.mjs';

const FATAL_LOG = /-CRITICAL \*\*|Unhandled promise rejection/g;

function specsIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, {recursive: true})
    .filter((name) => name.endsWith('.spec.ts') && !/^(?:install|judges)\//.test(name))
    .sort()
    .map((name) => `${path}/${name}`);
}

function bundle(lines, outfile, dist) {
  const options = gjsOptions({dataDir: `${dist}/share`, localeDir: `${dist}/share/locale`});
  return build({...options, stdin: {contents: lines.join('\n'), resolveDir: root}, outfile});
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {bundle: {type: 'string'}},
});
const imports = (positionals.length > 0 ? positionals : [`${root}tests`])
  .flatMap((path) => specsIn(resolve(path)))
  .map((path) => `import ${JSON.stringify(path)};`);

async function runSpecs({dir, env}) {
  const resultFile = `${dir}/result.json`;
  await bundle(
    [
      "import {execute} from './tests/support/jasmine.ts';",
      ...imports,
      `execute(${JSON.stringify(resultFile)});`,
    ],
    `${dir}/specs.js`,
    env.NAMEIFY_DIST,
  );
  const {status, log} = await runGjs([`${dir}/specs.js`], env);
  const finished = status === 0 && existsSync(resultFile);
  const {passed, failed} = finished ? JSON.parse(readFileSync(resultFile)) : {passed: 0, failed: 0};
  const faults = (log.match(FATAL_LOG) ?? []).map((match) => `The log holds "${match}".`);
  if (!finished) faults.push(`GJS stopped before the specs were done (status ${status}).`);
  else if (passed + failed === 0) faults.push('No spec ran.');
  for (const fault of new Set(faults)) console.log(`FAILED ${fault}`);
  console.log(`${passed} passed, ${failed + faults.length} failed`);
  return failed + faults.length === 0 ? 0 : 1;
}

if (values.bundle) await bundle(imports, resolve(values.bundle), `${root}dist`);
else process.exitCode = await inSandbox(runSpecs);
