import GLib from 'gi://GLib?version=2.0';
import {NAMEIFY, readFile, tempDir} from '../support/process.js';
import {measureByTurns} from './measure.js';
import {report} from './report.js';

const SIZES = [100_000, 1_000_000];
const SYLLABLES = 'an be cor da el fi gün ha is jo ka lé mi no ol pe ri sa tu vi'.split(' ');
const JOINS = ['', '', '', '', '', '', '', '', '', '', '', '', '', 'van der ', 'mc', "o'"];
const MILLER = [
  'mlr',
  '--csv',
  'put',
  '$first=capitalize(tolower($first));$last=capitalize(tolower($last))',
];
const dir = tempDir();

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
const anyCasing = (text) => [text, text.toLowerCase(), text.toUpperCase()][below(3)];
const word = (index, length) =>
  Array.from({length}, (_, place) => SYLLABLES[Math.floor(index / 20 ** place) % 20]).join('');
const capital = (text) => text[0].toUpperCase() + text.slice(1);

/** A given and a family name that no other index has. */
const madeUp = (i) => [capital(word(i, 5)), JOINS[i % 16] + capital(word(i * 7 + 3, 6))];

/** Given and family names drawn at random: from real ones, if there are some. */
function drawer() {
  const folds = GLib.getenv('NAMEIFY_NAMES');
  const real = (folds ? JSON.parse(readFile(folds)) : [])
    .flatMap(({rows}) => rows.map(({name}) => name))
    .filter((name) => /^[^,"]+ [^,"]+$/.test(name));
  if (real.length === 0) {
    // Skewed, since a few names are common and most are rare.
    const some = (kinds) => Math.floor(kinds * (below(1e6) / 1e6) ** 3);
    return [
      'made-up',
      () => [
        capital(word(some(20_000) + 20, 4)),
        ((i) => JOINS[i % 16] + capital(word(i, 4)))(some(90_000)),
      ],
    ];
  }
  const half = (which) => /^(\S+) (.+)/.exec(real[below(real.length)])[which];
  return ['real', () => [half(1), half(2)]];
}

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

function cleaning(kind, namesAt) {
  const row = (i) => `${i},${namesAt(i).map(anyCasing).join()},member${i}@example.org,Springfield`;
  const [small, large] = SIZES.map((size) =>
    makeFile(`${size}.csv`, 'id,first,last,email,city\n', size, row),
  );
  const clean = ({path}) => [NAMEIFY, 'clean', '--locale', 'en', path];
  const [tenth, ours, miller] = measureByTurns(
    [clean(small), clean(large), [...MILLER, large.path]],
    5,
  );
  print(`  ${kind}; the large file has ${large.megabytes.toFixed(0)} MB:`);
  reportRun(`  clean, ${rowsOf(SIZES[0])}`, tenth);
  reportRun(`  clean, ${rowsOf(SIZES[1])}`, ours);
  reportRun(`  Miller, ${rowsOf(SIZES[1])}`, miller);
  report('  clean over Miller', ours.seconds / miller.seconds, 'times');
  report("  clean's memory over the file's size", ours.megabytes / large.megabytes, 'times');
  report('  time for ten times the rows', ours.seconds / tenth.seconds, 'times');
}

formatting();
const [source, draw] = drawer();
cleaning(`Given and family names drawn from ${source} ones`, draw);
cleaning('No value twice', madeUp);
