// Counts the runs of three letters in names and in other cells.
import {program} from './program.mjs';

const {nameWordsOf, runsOf} = program;

const RUNS_KEPT = 1200;
/** Added to both rates, so that a rare run says little. */
const SMOOTHING = 5e-5;
const STEP = 0.5;

/** How often each run occurs in the distinct words of the groups, with each group's say damped. */
function ratesIn(groups) {
  const rates = new Map();
  let total = 0;
  for (const words of groups)
    for (const run of [...words].flatMap(runsOf)) {
      const weight = words.size ** -0.5;
      rates.set(run, (rates.get(run) ?? 0) + weight);
      total += weight;
    }
  return new Map([...rates].map(([run, count]) => [run, count / total]));
}

const wordsIn = (texts) => new Set(texts.flatMap(nameWordsOf).filter((w) => /^[a-z]{3,}$/.test(w)));

/** Gives a function that learns the odds of the runs from all tables but those of one source. */
export function letterLearner(namesByLanguage, tables) {
  const inNames = ratesIn([...namesByLanguage.values()].map(wordsIn));
  const others = tables.map(({source, columns}) => ({
    source,
    words: wordsIn(
      columns
        .filter(({isPeople}) => isPeople === false)
        .flatMap(({cells}) => cells.filter((cell) => !/[\d/_]/.test(cell))),
    ),
  }));
  return (leftOut) => {
    const inOthers = ratesIn(
      others.filter(({source}) => source !== leftOut).map(({words}) => words),
    );
    const runs = [...new Set([...inNames.keys(), ...inOthers.keys()])].map((run) => {
      const [name, other] = [inNames.get(run) ?? 0, inOthers.get(run) ?? 0];
      const odds = Math.round(Math.log((name + SMOOTHING) / (other + SMOOTHING)) / STEP) * STEP;
      return {run, odds, use: (name - other) * odds};
    });
    runs.sort((a, b) => b.use - a.use);
    return new Map(runs.slice(0, RUNS_KEPT).map(({run, odds}) => [run, odds]));
  };
}
