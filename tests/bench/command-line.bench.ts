import GLib from 'gi://GLib?version=2.0';
import {NAMEIFY, tempDir} from '../support/process.js';
import {measureByTurns} from './measure.js';
import {HEADER, anyCasing, drawer, madeUp, rowOf} from './member-lists.js';
import {report} from './report.js';

const SIZES = [100_000, 1_000_000];
const MILLER = [
  'mlr',
  '--csv',
  'put',
  '$first=capitalize(tolower($first));$last=capitalize(tolower($last))',
];
const SCRIPT = 'tests/bench/papa-namecase.mjs';
const dir = tempDir();

function makeFile(name, header, size, lineAt) {
  const text = `${header}${Array.from({length: size}, (_, i) => lineAt(i)).join('\n')}\n`;
  const bytes = new TextEncoder().encode(text);
  GLib.file_set_contents(`${dir}/${name}`, bytes);
  return {path: `${dir}/${name}`, megabytes: bytes.length / 1e6};
}

const rowsOf = (size) => `${size.toLocaleString('en')} rows`;

function reportRun(label, {seconds, megabytes}) {
  report(`${label}: time`, seconds, 's');
  report(`${label}: peak memory`, megabytes, 'MB', {digits: 0});
}

function formatting() {
  const lists = SIZES.map((size) =>
    makeFile(`${size}.txt`, '', size, (i) => anyCasing(madeUp(i).join(' '))),
  );
  const runs = measureByTurns(
    lists.map(({path}) => ['sh', '-c', 'exec "$0" format --locale en <"$1"', NAMEIFY, path]),
  );
  runs.forEach((run, i) => reportRun(`format, ${rowsOf(SIZES[i])}`, run));
  report('format: memory for ten times the rows', runs[1].megabytes / runs[0].megabytes, 'times');
}

function cleaning(kind, namesAt, rounds) {
  const [small, large] = SIZES.map((size) =>
    makeFile(`${size}.csv`, HEADER, size, (i) => rowOf(i, namesAt(i))),
  );
  const clean = ({path}) => [NAMEIFY, 'clean', '--locale', 'en', path];
  const [tenth, ours, miller, script] = measureByTurns(
    [clean(small), clean(large), [...MILLER, large.path], ['node', SCRIPT, large.path]],
    rounds,
  );
  print(`  ${kind}; the large file has ${large.megabytes.toFixed(0)} MB:`);
  reportRun(`  clean, ${rowsOf(SIZES[0])}`, tenth);
  reportRun(`  clean, ${rowsOf(SIZES[1])}`, ours);
  reportRun(`  Miller, ${rowsOf(SIZES[1])}`, miller);
  reportRun(`  Papa Parse and namecase, ${rowsOf(SIZES[1])}`, script);
  report('  speed beside Papa Parse and namecase', script.seconds / ours.seconds, 'times');
  report('  clean over Miller', ours.seconds / miller.seconds, 'times');
  report("  clean's memory over the file's size", ours.megabytes / large.megabytes, 'times');
  report('  time for ten times the rows', ours.seconds / tenth.seconds, 'times');
}

/** Many small tables in one file, each with a title and a header. */
function sections() {
  const counts = [10_000, 100_000];
  const sectionAt = (i) =>
    [
      `Team ${i}`,
      HEADER.trim(),
      ...[0, 1, 2].map((row) => rowOf(row, madeUp(3 * i + row))),
      '',
    ].join('\n');
  const files = counts.map((count) => makeFile(`${count}-sections.csv`, '', count, sectionAt));
  const runs = measureByTurns(
    files.map(({path}) => [NAMEIFY, 'clean', '--locale', 'en', path]),
    1,
  );
  runs.forEach((run, i) => reportRun(`clean, ${counts[i].toLocaleString('en')} sections`, run));
  report('clean: time for ten times the sections', runs[1].seconds / runs[0].seconds, 'times');
}

formatting();
const [source, draw] = drawer();
cleaning(`Given and family names drawn from ${source} ones`, draw, 3);
cleaning('No value twice', madeUp, 1);
sections();
