import namecase from 'namecase';
import {explainName, formatName, personName} from '../../src/core.js';
import {explain, judge, settle} from '../../src/names/explain.js';
import {createRules} from '../../src/names/rules.js';
import {median, report, timed} from './report.js';
import {sampleNames} from './sample-names.js';

const ROUNDS = 7;
const names = sampleNames(50_000);
const spellings = sampleNames(1000).map(({text}) => text);
const live = personName({locale: 'en'});

const contenders = {
  namecase: ({text}) => namecase(text),
  formatName: ({text, locale}) => formatName(text, {locale}),
  'formatName with 1,000 spellings': ({text, locale}) => formatName(text, {locale, spellings}),
  explainName: ({text, locale}) => explainName(text, {locale}).name,
  personName: ({text}) => live(text),
};

// They take turns, so that a busy machine slows them alike. Each result is read, so that the
// engine cannot skip making it.
const times = Object.fromEntries(Object.keys(contenders).map((label) => [label, []]));
for (let round = 0; round < ROUNDS; round++)
  for (const [label, format] of Object.entries(contenders))
    times[label].push(
      timed(() => names.reduce((sum, name) => sum + format(name).charCodeAt(1), 0)),
    );

for (const [label, rounds] of Object.entries(times))
  report(label, (names.length / median(rounds)) * 1000, 'names/s', {digits: 0});
const ratios = times.formatName.map((time, round) => times.namecase[round] / time);
report('formatName against namecase', median(ratios), 'times');

// What a table costs: `settle` for each distinct cell, and `judge` for the rows that it leaves.
const {knowledge} = createRules({locale: 'en'});
const words = names.map(({text}) => JSON.parse(JSON.stringify(text.split(' ')[0])));
const unsettled = names.filter(({text}) => settle(text, knowledge) === undefined);
const microseconds = (items, work) =>
  (1000 * median(Array.from({length: ROUNDS}, () => timed(() => items.forEach(work))))) /
  items.length;
report(
  'settle, a word',
  microseconds(words, (word) => settle(word, knowledge)),
  'µs',
);
for (const [label, work] of Object.entries({judge, explain}))
  report(
    `${label}, a name that settle leaves`,
    microseconds(unsettled, ({text}) => work(text, knowledge, 'full')),
    'µs',
  );

const HOSTILE = {
  'ordinary names': 'anna van der berg ',
  'one word': 'a',
  'one word in mixed case': 'aB',
  particles: 'de la van der ',
  'particles typed with care': 'Van de ',
  hyphens: 'ki-',
  apostrophes: "d'",
  'initials and commas': 'j.,',
  credentials: 'MA, md ',
  'credentials that end no name': 'md ',
  titles: 'dr. med. ',
  authors: 'Smith JA, ',
  'joining words': 'and ',
  firms: 'Acme AG & ',
  'doubtful words': 'deboer ',
  'words in capitals': 'Ann LEE ',
  spaces: ' ',
  punctuation: ' (.',
  'at signs': 'a@',
  'e-mail addresses': 'a@b.cd e ',
  'distinct symbols and digits': '1$',
  sigmas: 'Σ',
  'unsorted marks': '\u0301\u0323',
  'dotted marks': 'i\u0323',
};
const fastest = (work) => Math.min(...Array.from({length: 5}, () => timed(work)));

// Linear time makes 16 times the text take about 16 times as long; quadratic, 256 times.
print('  explainName on 65,536 characters, and the time for each against that at 4,096:');
for (const [label, unit] of Object.entries(HOSTILE)) {
  const [short, long] = [4096, 65_536].map((length) => `a${unit.repeat(length / unit.length)}b`);
  const longTime = fastest(() => explainName(long));
  const shortTime = fastest(() => Array.from({length: 16}, () => explainName(short)));
  report(`  ${label} (${longTime.toFixed(1)} ms)`, longTime / shortTime, 'times');
}

const paste = names
  .map(({text}) => text)
  .join(' ')
  .slice(0, 60_000);
report(
  'personName on 60,000 characters',
  fastest(() => live(paste)),
  'ms',
);
