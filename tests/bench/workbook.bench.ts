import GLib from 'gi://GLib?version=2.0';
import System from 'system';
import {readTable} from '../../src/lists/formats/read-table.js';
import {finish} from '../../src/lists/steps.js';
import {PLATFORM} from '../../src/storage/platform.js';
import {formula, ods, odsRow, rows, xlsx} from '../lists/formats/workbook/helpers.js';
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
  const data = table().map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((value, j) => cell(value, 'ABCDE'[j] + (i + 1))).join('')}</row>`,
  );
  return xlsx({Members: data.join('')}, {strings: [...strings.keys()]});
}

const people = (count) => sampleNames(count).map(({text}) => text.toUpperCase());
/** `cellsAfter` gives the cells after the name on a line. */
const withFormulas = (count, cellsAfter) =>
  xlsx({
    Members: rows(
      ['Full name', 'One', 'Two'],
      ...people(count).map((name, i) => [name, ...cellsAfter(i + 2, name)]),
    ),
  });
/** `sheetOf` is given a sheet's rows, as lists of texts. */
function smallSheets(count, sheetOf) {
  const names = people(2 * count);
  const sheet = (i) => sheetOf([['Name'], [names[2 * i]], [names[2 * i + 1]]]);
  return Object.fromEntries(Array.from({length: count}, (_, i) => [`Class ${i}`, sheet(i)]));
}

/** Files whose cost could grow faster than their size: what is counted, how many, and the maker. */
const SHAPES = [
  [
    'sheets of three rows, xlsx',
    1000,
    (count) => xlsx(smallSheets(count, (list) => rows(...list))),
  ],
  [
    'sheets of three rows, ods',
    1000,
    (count) => ods(smallSheets(count, (list) => list.map((row) => odsRow(row)).join(''))),
  ],
  [
    'array formulas',
    10_000,
    (count) =>
      withFormulas(count, (line) => [
        `<c><f t="array" ref="B${line}:C${line}">LEN(A${line})*{1,2}</f><v>1</v></c>`,
        '<c><v>2</v></c>',
      ]),
  ],
  [
    'labels and running counts',
    10_000,
    (count) =>
      withFormulas(count, (line, name) => [
        formula(`"Dear "&A${line}`, `Dear ${name}`),
        formula(`COUNTIF(A$2:A${line},A${line})`, 1),
      ]),
  ],
];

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

async function reportGrowth(dir) {
  for (const [label, size, make] of SHAPES) {
    for (const count of [size, 10 * size]) {
      const [path, out] = [`${dir}/shape`, `${dir}/out-shape`];
      GLib.file_set_contents(path, make(count));
      const {seconds, megabytes} = await measure([
        NAMEIFY,
        'clean',
        '--locale',
        'en',
        path,
        '--output',
        out,
      ]);
      report(`${count} ${label}: clean`, seconds, 's');
      report(`${count} ${label}: peak memory`, megabytes, 'MB', {digits: 0});
    }
  }
}

benchmark(async () => {
  const dir = tempDir();
  await reportGrowth(dir);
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
