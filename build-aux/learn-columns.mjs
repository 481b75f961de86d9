// Fits the score that tells columns of people from others, and prints how it does on each source's
// tables when it has learnt without them. docs/tables.md describes the method.
//
//   node build-aux/learn-columns.mjs TABLES NAMES [--details]
//
// TABLES holds the tables, `labels.tsv` (path, columns of people, unscored columns) and
// `SOURCES.tsv` (repository, commit, licence, credit). NAMES is as for learn-rates.mjs.
import {writeFileSync} from 'node:fs';
import {parseArgs} from 'node:util';
import {fit} from './columns/fit.mjs';
import {letterLearner} from './columns/letters.mjs';
import {program} from './columns/program.mjs';
import {readCredits, readTables} from './columns/tables.mjs';
import {randomPicker, withVariants} from './columns/variants.mjs';
import {readSources} from './rates/sources.mjs';

const {chanceOf, contextOf, evidenceOf, featuresOf, isScored, outcomesOf, valueOf} = program;

/** No table is from the same people as these names, so leaving a source out hides all its names. */
const NAME_SOURCE = 'footballers-and-politicians';
const LIST_LENGTH = 30;

const {values, positionals} = parseArgs({
  options: {details: {type: 'boolean'}},
  allowPositionals: true,
});
if (positionals.length !== 2) {
  console.error('usage: learn-columns.mjs TABLES NAMES [--details]');
  process.exit(2);
}
const tables = readTables(positionals[0]);
const names = readSources(positionals[1]).find(({title}) => title === NAME_SOURCE);
const byLanguage = new Map();
for (const {locale, name} of names.rows)
  (byLanguage.get(locale) ?? byLanguage.set(locale, []).get(locale)).push(name);

/** For each language, a list of its names, and one of those with no word that we know. */
function listsOfNames() {
  const pick = randomPicker();
  const isUnknown = (name) => !valueOf(name).hasGiven;
  return [...byLanguage.values()]
    .flatMap((all) => [all, all, all.slice(0, 2000).filter(isUnknown)])
    .filter(({length}) => length >= LIST_LENGTH)
    .map((all) => ({
      source: NAME_SOURCE,
      header: '',
      isPeople: true,
      cells: Array.from({length: LIST_LENGTH}, () => pick(all)),
    }));
}

const learnLetters = letterLearner(byLanguage, tables);
const sources = [...new Set(tables.map(({source}) => source))];
// A table's letters are judged without its own source, as a user's table will be.
const odds = new Map([...sources, NAME_SOURCE].map((source) => [source, learnLetters(source)]));
const evidenceIn = ({source, columns}) =>
  columns.map(({header, cells}, i) => evidenceOf(i, header, cells, odds.get(source)));

const examples = withVariants(tables, listsOfNames()).flatMap((table) => {
  const evidence = evidenceIn(table);
  const context = contextOf(evidence, false);
  return table.columns.flatMap(({isPeople}, i) =>
    isPeople !== undefined && isScored(evidence[i])
      ? {
          source: table.source,
          weight: table.weight,
          isPeople,
          features: featuresOf(evidence[i], evidence, context),
        }
      : [],
  );
});

const fitted = fit(examples);

const OUTCOMES = {
  'true sure': 'chosen',
  'true unsure': 'offered',
  'true no': 'missed',
  'false sure': 'wrongly chosen',
  'false unsure': 'needlessly offered',
};
const counts = Object.fromEntries(Object.values(OUTCOMES).map((name) => [name, 0]));
for (const source of sources) {
  const weights = fit(
    examples.filter((example) => example.source !== source),
    fitted,
  );
  for (const table of tables.filter((one) => one.source === source)) {
    const evidence = evidenceIn(table);
    for (const [i, outcome] of outcomesOf(evidence, false, weights).entries()) {
      const {header, cells, isPeople} = table.columns[i];
      const result = OUTCOMES[`${isPeople} ${outcome}`];
      if (result) counts[result]++;
      if (!values.details || !result || result === 'chosen') continue;
      const chance = chanceOf(
        featuresOf(evidence[i], evidence, contextOf(evidence, false)),
        weights,
      );
      console.log([result, chance.toFixed(2), table.path, header, cells.find(Boolean)].join('\t'));
    }
  }
}
console.log(`${tables.length} tables, each of ${sources.length} sources left out in turn:`, counts);

const wrap = (text, indent) => `${text} `.replace(/(.{1,94}) /g, `${indent}$1\n`);
const credits = [...new Set([...readCredits(positionals[0]), names.credit.replace('\n', ' ')])];
const write = (path, text) =>
  writeFileSync(
    new URL(`../src/lists/layout/${path}.generated.ts`, import.meta.url),
    `// Made by build-aux/learn-columns.mjs: do not edit. docs/tables.md describes it.\n${text}`,
  );
write(
  'columns/weights',
  `${wrap(`Fitted to tables and names from: ${credits.join('; ')}.`, '// ')}
export const WEIGHTS = {
${Object.entries(fitted)
  .map(([name, weight]) => `  ${name}: ${weight},\n`)
  .join('')}};\n`,
);
const letters = [...learnLetters()].sort(([a, x], [b, y]) => x - y || (a < b ? -1 : 1));
const runsWith = (figure) => letters.flatMap(([run, one]) => (one === figure ? run : [])).join(' ');
write(
  'words/letters',
  `// Counted in the sources that columns/weights.generated.ts credits.

export const LETTER_RUNS: readonly (readonly [number, string])[] = [
${[...new Set(letters.map(([, figure]) => figure))]
  .map((figure) => `  [${figure}, \`${wrap(runsWith(figure), '    ').trim()}\`],\n`)
  .join('')}];\n`,
);
