import GLib from 'gi://GLib?version=2.0';
import namecase from 'namecase';
import {lower, upper} from '../names/examples.js';
import {readFile} from '../support/process.js';
import {report} from './report.js';

/** For each measure, whether a name counts towards it. Undefined leaves the name out. */
function measure({explainName, formatName}, {name, locale}) {
  const [small, capitals] = [lower(name, locale), upper(name, locale)];
  const guess = explainName(small, {locale});
  const anyLanguage = explainName(small);
  const asIs = explainName(name, {locale});
  const wrong = guess.name !== name;
  return {
    right: !wrong,
    silent: wrong && !guess.doubtful,
    doubtful: guess.doubtful,
    offered: wrong ? guess.alternatives.includes(name) : undefined,
    changed: asIs.name !== name,
    doubted: asIs.doubtful,
    capitals: formatName(capitals, {locale}) === name,
    undRight: anyLanguage.name === name,
    undSilent: anyLanguage.name !== name && !anyLanguage.doubtful,
    undDoubtful: anyLanguage.doubtful,
    peerRight: namecase(small) === name,
    peerCapitals: namecase(capitals) === name,
    peerChanged: namecase(name) !== name,
  };
}

const MEASURES = {
  right: ['From lower case: exactly right'],
  silent: ['  wrong and not doubtful'],
  doubtful: ['  doubtful'],
  offered: ['  of wrong names, the right one is an alternative'],
  changed: ['Correct names: changed'],
  doubted: ['  doubtful'],
  capitals: ['From capitals: exactly right'],
  undRight: ['From lower case, no language: exactly right'],
  undSilent: ['  wrong and not doubtful'],
  undDoubtful: ['  doubtful'],
  peerRight: ['namecase, from lower case: exactly right'],
  peerCapitals: ['  from capitals: exactly right'],
  peerChanged: ['  correct names changed'],
};

function percentagesOf(library, rows) {
  const results = rows.map((row) => measure(library, row));
  const percentage = (key) => {
    const counted = results.filter((result) => result[key] !== undefined);
    return counted.length > 0
      ? (100 * counted.filter((result) => result[key]).length) / counted.length
      : 100;
  };
  return Object.fromEntries(Object.keys(MEASURES).map((key) => [key, percentage(key)]));
}

const path = GLib.getenv('NAMEIFY_NAMES');
if (path) {
  const columns = ['right', 'silent', 'doubtful', 'offered', 'changed', 'peerRight'];
  const line = (label, cells) =>
    print(`  ${label.padEnd(30)}${cells.map((cell) => cell.padStart(10)).join('')}`);
  line('', ['names', ...columns.slice(0, -1), 'namecase']);
  const scores = [];
  for (const {title, rows, library} of JSON.parse(readFile(path))) {
    const score = percentagesOf(await import(`file://${library}`), rows);
    line(title, [`${rows.length}`, ...columns.map((key) => `${score[key].toFixed(2)}%`)]);
    scores.push(score);
  }
  print('  The mean of the sources:');
  for (const [key, [label, target]] of Object.entries(MEASURES))
    report(label, scores.reduce((sum, score) => sum + score[key], 0) / scores.length, '%', target);
} else {
  print(
    '  Skipped: it needs `language<TAB>Correct Name` lines, in a folder of .tsv files or in one:',
  );
  print('    npm run bench -- accuracy --names FOLDER');
}
