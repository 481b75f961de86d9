import {loadRules} from '../rates/rules.mjs';
import {countWords} from './count-words.mjs';
import {fitWeights} from './fit-weights.mjs';
import {without} from './sources.mjs';
import {TABLE_PATH, writeTable} from './write-table.mjs';

const MODULES = [
  'options',
  ...['customs', 'cut-features', 'cuts', 'parse', 'word-figures'].map((file) => `parts/${file}`),
];
/** A half has no more names than this, and they count as no more than `MOST_WEIGHT`. */
const [MOST_EXAMPLES, MOST_WEIGHT] = [4000, 1500];

const rulesWith = (learnt) => loadRules({[TABLE_PATH]: writeTable(learnt)}, MODULES);

/** Lists often hold only the first of two family names, which an official register never does. */
function asInLists(row, i, hasTwo) {
  const words = row.family.split(' ');
  return hasTwo && words.length === 2 && i % 2 === 0 && /^\p{Lu}/u.test(words[0])
    ? {...row, family: words[0]}
    : row;
}

/** Some of a source's long names, in two halves. */
function halvesOf({rows}) {
  const long = rows.filter(({given, family}) => `${given}${family}`.includes(' '));
  const stride = Math.max(2, Math.ceil(long.length / MOST_EXAMPLES));
  return [0, 1].map((half) => long.filter((_row, i) => i % stride === half));
}

function examplesOf(rows, rules) {
  const examples = rows.flatMap((row, i) => {
    // Where a source's language gives the answer away, most of its names go without it.
    const knowledge = rules.readOptions({locale: i % 3 === 0 ? row.origin : row.locale});
    const custom = rules.customOf(knowledge.lexicon.language);
    const {given, family} = asInLists(row, i, custom.twoFamilyNames);
    const tokens = rules.outlineText(`${given} ${family}`, knowledge).name;
    const places = tokens.length > 2 ? rules.familyStarts(tokens) : [];
    const right = places.findIndex((cut) => tokens[cut].start === given.length + 1);
    if (right < 0 || places.length < 2) return [];
    const settings = Object.entries(rules.settingsOf(tokens, custom)).filter(([, share]) => share);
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
 * The table's source text, by its path. The next list will have unknown words, so no name is looked
 * at through its own: half of a source's names are seen through the other sources alone, and the
 * other half through all that is left without them.
 */
export async function learn(divided, whole = []) {
  const bare = await rulesWith({});
  const sources = [...divided, ...whole];
  const rulesWithout = (left) => rulesWith({table: countWords(without(sources, left), bare)});
  const halves = divided.map(halvesOf);
  const familiar = await rulesWithout({rows: halves.flatMap(([, second]) => second)});
  const examples = [];
  for (const [i, [first, second]] of halves.entries())
    examples.push(
      ...examplesOf(first, await rulesWithout(divided[i])),
      ...examplesOf(second, familiar),
    );
  const credits = sources.map(({credit}) => credit);
  const learnt = {credits, table: countWords(sources, bare), weights: fitWeights(examples)};
  return {[TABLE_PATH]: writeTable(learnt)};
}
