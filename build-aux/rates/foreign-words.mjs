import {fit} from './fit.mjs';

/** Each side counts as this many words, which decides how many pieces get a weight. */
const WORDS_A_SIDE = 4000;
/** From a handful of Turkish names, most other Turkish ones would seem foreign. */
const FEWEST_WORDS = 500;
const LEAST_WEIGHT = 0.35;
/** A word with an i that this many foreigners have, and no Turk, gets a weight of its own if it needs one. */
const COMMON = {times: 20, needsWeightBelow: 3, weight: 5};

function countWords(rows, splitWords) {
  const counts = new Map();
  for (const {name} of rows)
    for (const {key} of splitWords(name))
      if (/^[a-zçğöşü]{3,}$/.test(key)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return [...counts];
}

/** For pieces of words, how strongly each says that a word is not Turkish. */
export function fitForeignPieces(rows, {splitWords, piecesOfKey}) {
  const sides = [
    rows.filter(({locale}) => locale === 'tr'),
    // Names tagged `und` include Turkish ones, and Azerbaijani ones are too like them.
    rows.filter(({locale}) => !['tr', 'az', 'und'].includes(locale)),
  ].map((side) => countWords(side, splitWords));
  if (sides.some((words) => words.length < FEWEST_WORDS)) return [];
  const examples = sides.flatMap((words, right) => {
    // The rare foreign words are many, and would only slow the fit.
    const used = right === 0 ? words : words.filter(([, times]) => times > 1);
    const total = used.reduce((sum, [, times]) => sum + Math.sqrt(times), 0);
    return used.map(([key, times]) => ({
      weight: (WORDS_A_SIDE * Math.sqrt(times)) / total,
      right,
      options: [[], piecesOfKey(key).slice(1)],
    }));
  });
  const pieces = new Map([...fit(examples)].filter(([, one]) => Math.abs(one) >= LEAST_WEIGHT));
  const turkish = new Set(sides[0].map(([key]) => key));
  const scoreOf = (key) => piecesOfKey(key).reduce((sum, one) => sum + (pieces.get(one) ?? 0), 0);
  const common = sides[1]
    .filter(([key, times]) => times >= COMMON.times && key.includes('i') && !turkish.has(key))
    .filter(([key]) => scoreOf(key) < COMMON.needsWeightBelow);
  return [...pieces, ...common.map(([key]) => [`^${key}$`, COMMON.weight])];
}
