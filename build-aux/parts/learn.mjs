import {loadRules} from '../rates/rules.mjs';
import {countWords} from './count-words.mjs';
import {fitWeights} from './fit-weights.mjs';
import {without} from './sources.mjs';
import {TABLE_PATH, writeTable} from './write-table.mjs';

const MODULES = [
  'options',
  ...['customs', 'cut-features', 'cuts', 'parse', 'word-figures'].map((file) => `parts/${file}`),
];
/** Of a source's long names, no more are used, and they count as no more than `MOST_WEIGHT`. */
const [MOST_EXAMPLES, MOST_WEIGHT] = [8000, 3000];

const rulesWith = (learnt) => loadRules({[TABLE_PATH]: writeTable(learnt)}, MODULES);

/** Lists often hold only the first of two family names, which an official register never does. */
function asInLists(row, i, hasTwo) {
  const words = row.family.split(' ');
  return hasTwo && words.length === 2 && i % 2 === 0 && /^\p{Lu}/u.test(words[0])
    ? {...row, family: words[0]}
    : row;
}

function examplesOf({rows}, rules) {
  const long = rows.filter(({given, family}) => `${given}${family}`.includes(' '));
  const stride = Math.ceil(long.length / MOST_EXAMPLES);
  const examples = long
    .filter((_row, i) => i % stride === 0)
    .flatMap((row, i) => {
      // Where a source's language gives the answer away, most of its names go without it.
      const knowledge = rules.readOptions({locale: i % 3 === 0 ? row.origin : row.locale});
      const custom = rules.customOf(knowledge.lexicon.language);
      const {given, family} = asInLists(row, i, custom.twoFamilyNames);
      const tokens = rules.outlineText(`${given} ${family}`, knowledge).name;
      const places = tokens.length > 2 ? rules.familyStarts(tokens) : [];
      const right = places.findIndex((cut) => tokens[cut].start === given.length + 1);
      if (right < 0 || places.length < 2) return [];
      const settings = Object.entries(rules.settingsOf(tokens, custom)).filter(
        ([, share]) => share,
      );
      const options = places.map((cut) =>
        Object.entries(rules.featuresOf(tokens, cut)).flatMap(([feature, value]) =>
          settings.map(([setting, share]) => [`${setting} ${feature}`, share * value]),
        ),
      );
      return [{right, options}];
    });
  const weight = Math.min(1, MOST_WEIGHT / examples.length);
  return examples.map((example) => ({...example, weight}));
}

/**
 * The table's source text, by its path. The weights are fitted to each source as it looks through
 * the other sources' words, since the next list will have unknown words too.
 */
export async function learn(divided, whole = []) {
  const bare = await rulesWith({});
  const sources = [...divided, ...whole];
  const examples = [];
  for (const source of divided) {
    const rules = await rulesWith({table: countWords(without(sources, source), bare)});
    examples.push(...examplesOf(source, rules));
  }
  const credits = sources.map(({credit}) => credit);
  const learnt = {credits, table: countWords(sources, bare), weights: fitWeights(examples)};
  return {[TABLE_PATH]: writeTable(learnt)};
}
