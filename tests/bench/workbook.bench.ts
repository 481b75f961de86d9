import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {readTable} from '../../src/lists/formats/read-table.js';
import {finish} from '../../src/lists/steps.js';
import {PLATFORM} from '../../src/storage/platform.js';
import {ods, odsRow, xlsx} from '../lists/formats/workbook/helpers.js';
import {NAMEIFY, readFile, run, tempDir} from '../support/process.js';
import {benchmark, median, report} from './report.js';
import {sampleNames} from './sample-names.js';

const RUNS = 3;
const PYTHON = '/usr/bin/python3';
const OPENPYXL = 'import openpyxl, sys; openpyxl.load_workbook(sys.argv[1]).save(sys.argv[2])';
/** Runs a command, and prints the seconds and the peak kilobytes that it took. */
const METER = `import resource, subprocess, sys, time
start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
print(time.monotonic() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)`;

/** Made anew for each file, so that the collector need not walk it while steps are timed. */
const table = () => [
  ['Id', 'Name', 'E-mail', 'City', 'Fee'],
  ...sampleNames(100_000).map(({text}, i) => [i, text, `member${i}@example.org`, 'Köln', i % 90]),
];

const cpuMilliseconds = () => Number(readFile('/proc/thread-self/schedstat').split(' ')[0]) / 1e6;

/** With shared strings, as Excel writes them, or with inline ones, as many exports do. */
function workbook(isShared) {
  const strings = new Map();
  const cell = (value, address) => {
    if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
    if (!isShared) return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${address}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rows = table().map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((value, j) => cell(value, 'ABCDE'[j] + (i + 1))).join('')}</row>`,
  );
  return xlsx({Members: rows.join('')}, {strings: [...strings.keys()]});
}

async function measure(argv) {
  const {status, stdout, stderr} = await run([PYTHON, '-c', METER, ...argv]);
  if (status !== 0) throw new Error(stderr);
  const [seconds, kilobytes] = stdout.split(' ').map(Number);
  return {seconds, megabytes: kilobytes / 1024};
}

/** The window can draw, and take Cancel, only between two steps. */
function longestStep(bytes) {
  System.gc();
  let [longest, last] = [0, cpuMilliseconds()];
  const onStep = () => {
    const now = cpuMilliseconds();
    [longest, last] = [Math.max(longest, now - last), now];
  };
  const read = finish(readTable(bytes, PLATFORM), onStep);
  const replacement = (row, column) => read.cell(row, column).toUpperCase();
  finish(read.write({sections: read.sections.map(() => ({columns: [1]})), replacement}), onStep);
  return longest;
}

benchmark(async () => {
  const dir = tempDir();
  const files = [
    ['xlsx, shared strings', 'shared.xlsx', () => workbook(true)],
    ['xlsx, inline strings', 'inline.xlsx', () => workbook(false)],
    [
      'ods',
      'open.ods',
      () =>
        ods({
          Members: table()
            .map((row) => odsRow(row.map(String)))
            .join(''),
        }),
    ],
  ];
  for (const [label, name, make] of files) {
    const [path, out, bytes] = [`${dir}/${name}`, `${dir}/out-${name}`, make()];
    GLib.file_set_contents(path, bytes);
    const [ours, theirs] = [[], []];
    for (let round = 0; round < RUNS; round++) {
      ours.push(await measure([NAMEIFY, 'clean', '--locale', 'en', path, '--output', out]));
      if (name.endsWith('xlsx')) theirs.push(await measure([PYTHON, '-c', OPENPYXL, path, out]));
    }
    const figure = (runs, key) => median(runs.map((one) => one[key]));
    report(`${label}: clean`, figure(ours, 'seconds'), 's');
    report(`${label}: clean's peak memory`, figure(ours, 'megabytes'), 'MB', {
      digits: 0,
    });
    report(`${label}: longest step, CPU time`, longestStep(bytes), 'ms', {digits: 0});
    if (theirs.length === 0) continue;
    report(`${label}: openpyxl loads and saves`, figure(theirs, 'seconds'), 's');
    report(`${label}: openpyxl's peak memory`, figure(theirs, 'megabytes'), 'MB', {digits: 0});
    const ratios = theirs.map(({seconds}, i) => seconds / ours[i].seconds);
    report(`${label}: speed beside openpyxl`, median(ratios), 'times');
  }
});
