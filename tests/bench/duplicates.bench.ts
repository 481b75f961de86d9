import GLib from 'gi://GLib?version=2.0';
import {NAMEIFY, tempDir} from '../support/process.js';
import {measureByTurns} from './measure.js';
import {HEADER, anyCasing, drawer, madeUp, rowOf} from './member-lists.js';
import {report} from './report.js';

const ROWS = 100_000;
const path = `${tempDir()}/members.csv`;

function compare(label, header, lineAt) {
  const lines = Array.from({length: ROWS}, (_none, i) => lineAt(i));
  GLib.file_set_contents(path, `${header}${lines.join('\n')}\n`);
  // Status 1 only says that some were found. Both go through a shell, so that they start alike.
  const run = (command) => [
    ...['sh', '-c', '"$@" || test $? = 1', 'sh'],
    ...[NAMEIFY, command, '--locale', 'en', path],
  ];
  const [clean, duplicates] = measureByTurns([run('clean'), run('duplicates')]);
  print(`  ${label}, ${ROWS.toLocaleString('en')} rows:`);
  report('  clean', clean.seconds, 's');
  report('  duplicates', duplicates.seconds, 's');
  report('  duplicates over clean', duplicates.seconds / clean.seconds, 'times');
}

const [source, draw] = drawer();
compare(`Given and family names drawn from ${source} ones`, HEADER, (i) => rowOf(i, draw()));
compare('The same, with one in ten called Smith', HEADER, (i) =>
  rowOf(i, i % 10 === 0 ? [draw()[0], 'Smith'] : draw()),
);
compare('Whole names alone', 'name\n', () => anyCasing(draw().join(' ')));
compare('No value twice', HEADER, (i) => rowOf(i, madeUp(i)));
