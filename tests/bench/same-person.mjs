// Measures how well `nameify duplicates`, as it is built in dist, finds the same person twice.
//
//   node tests/bench/same-person.mjs FILE.tsv
//
// FILE holds `list<TAB>person<TAB>name<TAB>born` lines. Rows of one list with the same person are a pair.
import {spawnSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {root} from '../../build-aux/gjs-bundle.mjs';
import {inSandbox} from '../support/sandbox.mjs';

/** How many pairs of items have the same key. */
function countPairs(keys) {
  const counts = new Map();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts.values()].reduce((sum, count) => sum + (count * (count - 1)) / 2, 0);
}

function measure(rows, withDates, env) {
  const lines = rows.map(
    ({name, born}) => `"${name.replaceAll('"', '""')}",${withDates ? born : ''}`,
  );
  const {status, stdout, stderr} = spawnSync(
    `${root}dist/bin/nameify`,
    ['duplicates', '-', '--locale', 'en'],
    {input: `Name,Born\n${lines.join('\n')}\n`, encoding: 'utf8', env},
  );
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const members = stdout
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));
  const right = countPairs(members.map(([group, line]) => `${group} ${rows[line - 2].person}`));
  const percentOf = (all) => `${((100 * right) / countPairs(all)).toFixed(1)}%`;
  const [precision, recall] = [members.map(([group]) => group), rows.map(({person}) => person)].map(
    percentOf,
  );
  return `precision ${precision}, recall ${recall}`;
}

const [file] = process.argv.slice(2);
if (!file) {
  console.error('Usage: node tests/bench/same-person.mjs FILE.tsv');
  process.exit(2);
}
const all = readFileSync(file, 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => line.split('\t'))
  .map(([list, person, name, born = '']) => ({list, person, name, born}));
await inSandbox(async ({env}) => {
  for (const name of new Set(all.map(({list}) => list))) {
    const rows = all.filter(({list}) => list === name);
    console.log(`${name}, names alone: ${measure(rows, false, env)}`);
    console.log(`${name}, with birth dates: ${measure(rows, true, env)}`);
  }
});
