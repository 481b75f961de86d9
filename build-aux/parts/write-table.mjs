export const TABLE_PATH = 'src/names/parts/figures.generated.ts';
const WIDTH = 400;

function linesOf(table) {
  const byFigures = new Map();
  for (const [key, figures] of table) {
    const start = figures.join(' ');
    if (!byFigures.has(start)) byFigures.set(start, []);
    byFigures.get(start).push(key);
  }
  return [...byFigures]
    .sort(([a], [b]) => parseInt(a) - parseInt(b) || (a < b ? -1 : 1))
    .flatMap(([start, keys]) =>
      `${keys.sort().join(' ')} `
        .match(new RegExp(`.{1,${WIDTH}} `, 'gu'))
        .map((line) => `${start} ${line.trim()}`),
    );
}

function weightsOf(weights) {
  const bySetting = {};
  for (const [name, weight] of [...weights].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const [setting, feature] = name.split(' ');
    const rounded = Math.round(weight * 100) / 100;
    if (rounded !== 0) (bySetting[setting] ??= {})[feature] = rounded;
  }
  return JSON.stringify(bySetting, undefined, 2).replaceAll('"', '');
}

/** The source text of the table. */
export function writeTable({credits = [], table = [], weights = []}) {
  const lines = [...new Set(credits)].map(
    (credit) => `// - ${credit.replace(/\s*\n\s*/g, '\n//   ')}`,
  );
  return `// Made by build-aux/learn-parts.mjs: do not edit. docs/parts.md says how to read it.
// It holds words and figures, and no whole name. They were counted in these sources:
${lines.join('\n')}

export const WORD_FIGURES: string = \`
${linesOf(table).join('\n')}\`;

/** By setting and feature: see cut-features.ts. */
export const CUT_WEIGHTS: Record<string, Record<string, number> | undefined> = ${weightsOf(weights)};
`;
}
