// Measures how well names are divided, with each source left out of learning in turn.
//
//   node tests/bench/parts.mjs DIVIDED [WHOLE]
//
// The folders are those of build-aux/learn-parts.mjs.
import {learn} from '../../build-aux/parts/learn.mjs';
import {readDividedSources, readWholeSources, without} from '../../build-aux/parts/sources.mjs';
import {loadRules} from '../../build-aux/rates/rules.mjs';

const MODULES = ['options', 'parts/list-evidence', 'parts/parse'];
const COLUMN_ROWS = 100;
/** Of a larger source, every nth name is measured. */
const MOST_ROWS = 20_000;
const PARTICLE = /^(?:van|von|de|del|della|di|da|dos|du|la|le|der|den|ten|ter|bin|al|el|st\.?)$/i;

const givenFirst = ({given, family, suffix}) => `${given} ${family} ${suffix}`.trim();
const familyFirst = ({given, family}) => `${family} ${given}`;

/** The baseline: the family name starts at the first particle, or else it is the last word. */
function firstParticleOrLastWord({given, family}) {
  const words = `${given} ${family}`.split(' ');
  const at = words.findIndex((word, i) => i > 0 && PARTICLE.test(word));
  return {family: words.slice(at).join(' '), doubtful: false};
}

function alone({parse, readOptions}, rows, locale) {
  return rows.map((row) => parse(givenFirst(row), readOptions({locale: locale ?? row.locale})));
}

/** Each run of `COLUMN_ROWS` names is a column with no language. */
function inColumns({ListSurvey, parse, readOptions}, rows, write) {
  const knowledge = readOptions();
  const results = [];
  for (let start = 0; start < rows.length; start += COLUMN_ROWS) {
    const texts = rows.slice(start, start + COLUMN_ROWS).map(write);
    const survey = new ListSurvey(knowledge);
    for (const text of texts) survey.add(text);
    const evidence = survey.evidence();
    results.push(...texts.map((text) => parse(text, knowledge, evidence)));
  }
  return results;
}

const WAYS = {
  'First particle or last word': (_rules, rows) => rows.map(firstParticleOrLastWord),
  'parseName, with the language': (rules, rows) => alone(rules, rows),
  'parseName, with no language': (rules, rows) => alone(rules, rows, 'und'),
  'In a column, with no language': (rules, rows) => inColumns(rules, rows, givenFirst),
  'The same, family names first': (rules, rows) => inColumns(rules, rows, familyFirst),
};

function figuresOf(rows, results) {
  const scored = rows.map(({given, family}, i) => ({
    isLong: `${given}${family}`.includes(' '),
    isRight: results[i].family === family,
    doubtful: results[i].doubtful,
  }));
  const share = (all, test) => (100 * all.filter(test).length) / all.length;
  const long = scored.filter(({isLong}) => isLong);
  return [
    share(scored, ({isRight}) => isRight),
    share(long, ({isRight}) => isRight),
    share(scored, ({isRight, doubtful}) => !isRight && !doubtful),
    share(scored, ({doubtful}) => doubtful),
  ];
}

const line = (label, cells) =>
  console.log(`  ${label.padEnd(32)}${cells.map((cell) => cell.padStart(15)).join('')}`);

const [dividedFolder, wholeFolder] = process.argv.slice(2);
if (!dividedFolder) {
  console.error('Usage: node tests/bench/parts.mjs DIVIDED [WHOLE]');
  process.exit(2);
}
const divided = readDividedSources(dividedFolder);
const whole = wholeFolder ? readWholeSources(wholeFolder) : [];
line('', ['family right', '3+ words', 'wrong and sure', 'doubtful']);
for (const source of divided) {
  const files = await learn(without(divided, source), without(whole, source));
  const rules = await loadRules(files, MODULES);
  const stride = Math.ceil(source.rows.length / MOST_ROWS);
  const rows = source.rows.filter((_row, i) => i % stride === 0);
  console.log(`${source.title}, ${rows.length} names`);
  for (const [label, divide] of Object.entries(WAYS))
    line(
      label,
      figuresOf(rows, divide(rules, rows)).map((figure) => `${figure.toFixed(2)}%`),
    );
}
