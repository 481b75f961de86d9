// Measures how much each feature multiplies the odds that an option is the right one, given the other
// features: a logistic model, fitted one feature at a time. An example is `{weight, right, options}`,
// where each option is a list of features and `right` is an index among them.

const SWEEPS = 25;
// Both draw a figure towards 0, so that one odd name makes no rule; the first drops it altogether.
const LEAST_EVIDENCE = 0.12;
const CAUTION = 1.2;
const LONGEST_STEP = 1;

/** For each feature, its places: the examples, and which of their options have it. */
function placesByFeature(examples) {
  const places = new Map();
  for (const {weight, right, options} of examples) {
    const state = {weight, right, odds: options.map(() => 1), total: options.length};
    for (const feature of new Set(options.flat())) {
      const having = options.flatMap((features, i) => (features.includes(feature) ? [i] : []));
      if (!places.has(feature)) places.set(feature, []);
      places.get(feature).push({state, having, isRight: having.includes(right)});
    }
  }
  return places;
}

function improve(figure, places) {
  let surplus = -CAUTION * figure;
  let spread = CAUTION;
  for (const {state, having, isRight} of places) {
    const expected = having.reduce((sum, i) => sum + state.odds[i], 0) / state.total;
    surplus += state.weight * (Number(isRight) - expected);
    spread += state.weight * expected * (1 - expected);
  }
  const best = figure + surplus / spread;
  const shrunk = Math.sign(best) * Math.max(Math.abs(best) - LEAST_EVIDENCE / spread, 0);
  const step = Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, shrunk - figure));
  if (step === 0) return figure;
  const factor = Math.exp(step);
  for (const {state, having} of places) {
    for (const i of having) state.odds[i] *= factor;
    state.total = state.odds.reduce((sum, odds) => sum + odds);
  }
  return figure + step;
}

/** The natural logarithm of each feature's factor. */
export function fit(examples) {
  // The commonest first, so that a single word is left only what its kind does not explain.
  const features = [...placesByFeature(examples)].sort(([, a], [, b]) => b.length - a.length);
  const figures = new Map(features.map(([feature]) => [feature, 0]));
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const [feature, places] of features)
      figures.set(feature, improve(figures.get(feature), places));
  return figures;
}
