// Writes src/lists/layout/words/familiar-names.ts, the commonest given and family names.
//
//   node build-aux/learn-familiar-names.mjs FOLDER
//
// FOLDER holds .tsv files, at any depth, of `language<TAB>Given Family` lines.
import {readFileSync, readdirSync, writeFileSync} from 'node:fs';

const [FIRST_WORDS_KEPT, LAST_WORDS_KEPT] = [4500, 3000];
const LEAST_BEARERS = 2;
const LINE_WIDTH = 96;

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: learn-familiar-names.mjs FOLDER');
  process.exit(2);
}
const rows = readdirSync(folder, {recursive: true})
  .filter((file) => file.endsWith('.tsv'))
  .sort()
  .flatMap((file) => readFileSync(`${folder}/${file}`, 'utf8').trim().split(/\r?\n/))
  .map((line) => line.split('\t'));
const sizes = new Map();
for (const [language] of rows) sizes.set(language, (sizes.get(language) ?? 0) + 1);

/** Weighted, so that a language with many names does not crowd out the others. */
function commonest(place, kept) {
  const tallies = new Map();
  for (const [language, name] of rows) {
    const word = name
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .split(' ')
      .at(place);
    if (!/^\p{L}{3,}$/u.test(word) || word === 'iii') continue;
    const {count, weight} = tallies.get(word) ?? {count: 0, weight: 0};
    tallies.set(word, {count: count + 1, weight: weight + sizes.get(language) ** -0.4});
  }
  const words = [...tallies]
    .filter(([, {count}]) => count >= LEAST_BEARERS)
    .sort(([, a], [, b]) => b.weight - a.weight)
    .slice(0, kept)
    .map(([word]) => word)
    .sort();
  return `${words.join(' ')} `.replace(new RegExp(`(.{1,${LINE_WIDTH}}) `, 'gu'), '\n  $1');
}

writeFileSync(
  new URL('../src/lists/layout/words/familiar-names.ts', import.meta.url),
  `// Made by build-aux/learn-familiar-names.mjs: the commonest first and last words of the public
// names that docs/name-rules.md credits. They tell people from things, and never decide a spelling.

export const FIRST_WORDS = \`${commonest(0, FIRST_WORDS_KEPT)}\`;

export const LAST_WORDS = \`${commonest(-1, LAST_WORDS_KEPT)}\`;
`,
);
