// Runs the Jasmine specs on GJS.
//
//   node tests/run.mjs [FILE|FOLDER]...    the specs there; by default, all but tests/install and tests/judges
//   node tests/run.mjs --jasmine-gjs ...   the same, with the installed jasmine-gjs as the runner
//   node tests/run.mjs --bundle FILE       only bundle them, for another Jasmine runner
import {existsSync, readFileSync, readdirSync, statSync} from 'node:fs';
import {resolve} from 'node:path';
import {parseArgs} from 'node:util';
import {build} from 'esbuild';
import {gjsOptions, root} from '../build-aux/gjs-bundle.mjs';
import {jasmineGjsLacks} from './support/jasmine-gjs.mjs';
import {inSandbox, runOnBus} from './support/sandbox.mjs';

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
  options: {bundle: {type: 'string'}, 'jasmine-gjs': {type: 'boolean'}},
});
const specs = (positionals.length > 0 ? positionals : [`${root}tests`]).flatMap((path) =>
  specsIn(resolve(path)),
);
const imports = [`${root}tests/support/set-up.ts`, ...specs].map(
  (path) => `import ${JSON.stringify(path)};`,
);
const runner = values['jasmine-gjs']
  ? {command: ['jasmine', '--module', '--no-config'], lines: imports, lacks: jasmineGjsLacks()}
  : {
      command: ['gjs', '-m'],
      lines: ["import {execute} from './tests/support/jasmine.ts';", ...imports, 'execute();'],
      lacks: [],
    };

async function runSpecs({dir, env}) {
  const resultFile = `${dir}/result.json`;
  await bundle(runner.lines, `${dir}/specs.js`, env.NAMEIFY_DIST);
  const {status, log} = await runOnBus([...runner.command, `${dir}/specs.js`], {
    ...env,
    NAMEIFY_RESULT: resultFile,
  });
  const finished = existsSync(resultFile);
  const {passed, failed} = finished ? JSON.parse(readFileSync(resultFile)) : {passed: 0, failed: 0};
  const faults = (log.match(FATAL_LOG) ?? []).map((match) => `The log holds "${match}".`);
  if (!finished) faults.push(`GJS stopped before the specs were done (status ${status}).`);
  else if (passed + failed === 0) faults.push('No spec ran.');
  else if (status !== 0 && failed === 0) faults.push(`GJS ended with status ${status}.`);
  for (const fault of new Set(faults)) console.log(`FAILED ${fault}`);
  console.log(`${passed} passed, ${failed + faults.length} failed`);
  return failed + faults.length === 0 ? 0 : 1;
}

if (values.bundle) await bundle(imports, resolve(values.bundle), `${root}dist`);
else if (runner.lacks.length > 0) {
  console.error(
    [...runner.lacks, '`npm test` runs the same specs without jasmine-gjs.'].join('\n'),
  );
  process.exitCode = 1;
} else process.exitCode = await inSandbox(runSpecs);
