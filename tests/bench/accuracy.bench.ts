import GLib from 'gi://GLib?version=2.0';
import namecase from 'namecase';
import {formatName} from '../../src/core.js';
import {readFile} from '../support/process.js';

const casingLocale = (locale) => (locale === 'tr' || locale === 'az' ? locale : 'en');
const lower = ({name, locale}) => name.toLocaleLowerCase(casingLocale(locale)).normalize();
const upper = ({name, locale}) => name.toLocaleUpperCase(casingLocale(locale)).normalize();

const TASKS = {
  'from lower case': {input: lower},
  'from upper case': {input: upper},
  'from lower case, no language': {input: lower, locale: 'und'},
  'correct names left alone': {input: ({name}) => name},
};

/** A capital after every non-letter does not restore the name. */
const isHard = (row) =>
  lower(row)
    .replace(/(?<![\p{L}\p{M}])\p{L}/gu, (letter) => letter.toUpperCase())
    .normalize() !== row.name;

/** The third of the names whose misses nobody looks at while working on the rules. */
function isSetAside({name}) {
  const digest = GLib.compute_checksum_for_string(GLib.ChecksumType.SHA256, name, -1);
  return parseInt(digest.slice(2, 4), 16) % 3 === 0;
}

function readRows(path) {
  const text = readFile(path);
  return text.split(/\r?\n/).flatMap((line, i) => {
    if (line === '') return [];
    const [locale, name, extra] = line.split('\t');
    if (!name || extra !== undefined)
      throw new Error(`${path}:${i + 1}: expected language<TAB>name`);
    return [{locale, name}];
  });
}

function printScores(title, rows) {
  const hard = rows.filter(isHard);
  const line = (label, cells) =>
    print(`  ${label.padEnd(32)}${cells.map((c) => c.padStart(10)).join('')}`);
  print(`  ${title}: ${rows.length} names, ${hard.length} of them hard`);
  line('', ['Nameify', 'hard', 'namecase', 'hard']);
  for (const [label, {input, locale}] of Object.entries(TASKS)) {
    const contenders = [
      (row) => formatName(input(row), {locale: locale ?? row.locale}),
      (row) => namecase(input(row)),
    ];
    const score = (format, some) => {
      const right = some.filter((row) => format(row) === row.name).length;
      return some.length > 0 ? `${((100 * right) / some.length).toFixed(2)}%` : '-';
    };
    line(
      `  ${label}`,
      contenders.flatMap((format) => [score(format, rows), score(format, hard)]),
    );
  }
}

const path = GLib.getenv('NAMEIFY_NAMES');
if (path) {
  const rows = readRows(path);
  printScores('The whole file', rows);
  printScores('The part set aside', rows.filter(isSetAside));
} else {
  print('  Skipped: it needs a file of `language<TAB>Correct Name` lines. To give one:');
  print('    npm run bench -- accuracy --names FILE.tsv');
}
