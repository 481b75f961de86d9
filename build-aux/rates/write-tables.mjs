const WIDTH = 100;

/** The words in lines that fit the page, each after `start`. */
function wrapped(words, start = '') {
  const lines = [];
  for (const word of words)
    if (lines.length > 0 && lines.at(-1).length + word.length < WIDTH)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(start + word);
  return lines;
}

const quoted = (lines) => `\`\n${lines.join('\n').replace(/[`\\]|\$(?=\{)/g, '\\$&')}\``;
const listOf = (words) => quoted(wrapped([...words].sort()));

function ratesOf(figures) {
  const byFigure = new Map();
  for (const [feature, figure] of figures) {
    const tenths = Math.round(figure * 10);
    if (!byFigure.has(tenths)) byFigure.set(tenths, []);
    byFigure.get(tenths).push(feature);
  }
  byFigure.delete(0);
  const groups = [...byFigure].sort(([a], [b]) => b - a);
  return quoted(
    groups.flatMap(([tenths, features]) => wrapped(features.sort(), `${tenths / 10} `)),
  );
}

function headerOf(credits) {
  const lines = [...new Set(credits)].flatMap((credit) =>
    wrapped(credit.split(/\s+/), '//   ').map((line, i) => (i ? line : line.replace('   ', ' - '))),
  );
  return `// Made by build-aux/learn-rates.mjs: do not edit. docs/doubts.md says how to read it.
// It holds words and figures, and no whole name. They were counted in these sources:
${lines.join('\n')}
`;
}

/** The source text of the two tables, by path from the root. */
export function writeTables({
  credits = [],
  beginnings = [],
  plain = [],
  dotless = [],
  figures = [],
  usual = {},
  foreignPieces = [],
  counts = [],
}) {
  const languages = Object.entries(usual).map(
    ([code, {given, family}]) =>
      `  ${code}: {\n    given: ${listOf(given)},\n    family: ${listOf(family)},\n  },\n`,
  );
  return {
    'src/names/doubts/rates.generated.ts': `${headerOf(credits)}
/** How the words with a capital after a prefix begin. */
export const PREFIX_BEGINNINGS: string = ${listOf(beginnings)};

/** Words that begin so, or look like initials, and were only ever seen with one capital. */
export const PLAIN_WORDS: string = ${listOf(plain)};

/** Words that are mostly Turkish, with ı. */
export const DOTLESS_WORDS: string = ${listOf(dotless)};

export const RATES: string = ${ratesOf(figures)};

/** How many people write a doubtful word, or a particle and the word after it, in each way. */
export const SPELLING_COUNTS: string = ${listOf(counts)};
`,
    'src/names/languages/usual.generated.ts': `${headerOf(credits)}
/** By language and place, the words that are clearly written otherwise than its table would. */
export const USUAL_CASINGS: Record<string, Record<'given' | 'family', string> | undefined> = {
${languages.join('')}};

/** How strongly two or three letters, or a whole word, say that a word is not Turkish. */
export const FOREIGN_PIECES: string = ${ratesOf(foreignPieces)};
`,
  };
}
