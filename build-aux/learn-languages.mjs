// Writes the profiles by which a list's names show their language, and prints how well they do on
// each source when that source is left out of learning.
//
//   node build-aux/learn-languages.mjs FOLDER    .tsv files of `language<TAB>Name` lines
import {writeFileSync} from 'node:fs';
import {build} from 'esbuild';
import {root} from './gjs-bundle.mjs';
import {readSources} from './rates/sources.mjs';

const FOLDER = `${root}src/lists/review/language`;
const TRIGRAMS_A_LANGUAGE = 500;
const FEWEST_NAMES = 100;
/** Names in English-speaking countries come from everywhere, like those of no one language. */
const MIXED = ['en', 'und'];
/** The sources have few names in other scripts, and those are mostly transcriptions. */
const LATIN = /^[\p{Script=Latin}\P{L}]+$/u;
const MOST_NAMES_OF_A_SOURCE = 8000;
const LIST_SIZES = [20, 100];
const MOST_LISTS = 40;

const {outputFiles} = await build({
  entryPoints: [`${FOLDER}/trigrams.ts`],
  bundle: true,
  format: 'esm',
  write: false,
});
const {trigramsOf, languageFinder} = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

/** A source's names by language, shuffled in the same way each time. */
function namesOf({rows}) {
  let seed = 1;
  const names = new Map();
  const shuffled = rows
    .map((row) => [(seed = (seed * 48271) % 0x7fffffff), row])
    .sort((a, b) => a[0] - b[0]);
  for (const [, {locale, name}] of shuffled) {
    if (!LATIN.test(name)) continue;
    if (!names.has(locale)) names.set(locale, []);
    if (names.get(locale).length < MOST_NAMES_OF_A_SOURCE) names.get(locale).push(name);
  }
  return names;
}

function sharesOf(names) {
  const trigrams = names.flatMap(trigramsOf);
  const shares = new Map();
  for (const trigram of trigrams)
    shares.set(trigram, (shares.get(trigram) ?? 0) + 1 / trigrams.length);
  return shares;
}

function profileOf(code, names, background) {
  const chosen = [...sharesOf(names)]
    .map(([trigram, share]) => ({
      trigram,
      share,
      weight: Math.log(share / background.get(trigram)),
    }))
    .filter(({weight}) => weight > -0.25)
    .sort((a, b) => b.share * (b.weight + 1) - a.share * (a.weight + 1))
    .slice(0, TRIGRAMS_A_LANGUAGE);
  const sum = (value) => chosen.reduce((total, one) => total + value(one), 0);
  const rest = 1 - sum(({share}) => share);
  const otherWeight = Math.log(rest / (1 - sum(({trigram}) => background.get(trigram))));
  const trigrams = {};
  for (const {trigram, weight} of chosen)
    (trigrams[Math.round(2 * weight) / 2 + 0] ??= []).push(trigram);
  return {
    code,
    trigrams: Object.fromEntries(
      Object.entries(trigrams).map(([weight, list]) => [weight, list.sort().join(' ')]),
    ),
    otherWeight: Number(otherWeight.toFixed(2)),
    usualWeight: Number((sum(({share, weight}) => share * weight) + rest * otherWeight).toFixed(2)),
  };
}

function learn(sources) {
  const all = new Map();
  for (const {names} of sources)
    for (const [code, some] of names) all.set(code, [...(all.get(code) ?? []), ...some]);
  const background = sharesOf([...all.values()].flat());
  return [...all]
    .filter(([code, names]) => !MIXED.includes(code) && names.length >= FEWEST_NAMES)
    .sort()
    .map(([code, names]) => profileOf(code, names, background));
}

function check(source, sources) {
  const profiles = learn(sources.filter((other) => other !== source));
  const find = languageFinder(profiles);
  for (const size of LIST_SIZES) {
    const [learnt, others] = [
      {right: 0, none: 0, wrong: 0},
      {none: 0, wrong: 0},
    ];
    for (const [code, names] of source.names) {
      const counts = profiles.some((profile) => profile.code === code) ? learnt : others;
      for (let at = 0; at + size <= Math.min(names.length, size * MOST_LISTS); at += size) {
        const found = find(names.slice(at, at + size));
        counts[found === undefined ? 'none' : found === code ? 'right' : 'wrong']++;
      }
    }
    console.log(
      `${source.title}, lists of ${size}: in a learnt language`,
      learnt,
      'others',
      others,
    );
  }
}

const wrapped = (text, start) => text.replace(/(.{1,92})(?: |$)/g, `${start}$1\n`);

function write(sources) {
  const profiles = learn(sources).map(({code, trigrams, otherWeight, usualWeight}) => {
    const lists = Object.entries(trigrams)
      .sort((a, b) => b[0] - a[0])
      .map(([weight, list]) => `      ${weight}: \`${wrapped(list, '').trim()}\`,\n`);
    return `  {\n    code: '${code}',\n    otherWeight: ${otherWeight},\n    usualWeight: ${usualWeight},\n    trigrams: {\n${lists.join('')}    },\n  },\n`;
  });
  const credits = sources.map(({credit}) => wrapped(`- ${credit.replace(/\s+/g, ' ')}`, '// '));
  writeFileSync(
    `${FOLDER}/profiles.generated.ts`,
    `// Made by build-aux/learn-languages.mjs: do not edit. It holds figures for runs of letters, and no name.
// They were counted in these sources:
${credits.join('')}import type {LanguageProfile} from './trigrams.js';

export const PROFILES: readonly LanguageProfile[] = [
${profiles.join('')}];
`,
  );
}

if (!process.argv[2]) throw new Error('Usage: node build-aux/learn-languages.mjs FOLDER');
const sources = readSources(process.argv[2]).map((source) => ({...source, names: namesOf(source)}));
write(sources);
for (const source of sources) check(source, sources);
