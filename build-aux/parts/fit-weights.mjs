// A logistic model over the ways to divide a name. An example is `{weight, right, options}`, where
// each option is a list of `[feature, value]` pairs and `right` is an index among the options.

const ROUNDS = 250;
const STEP = 0.25;
/** Draws every weight towards 0, so that a few odd names make no rule. */
const CAUTION = 0.6;

/** Each feature's weight, by gradient descent with Adam's step sizes. */
export function fitWeights(examples) {
  const ids = new Map();
  const idOf = (feature) => ids.get(feature) ?? ids.set(feature, ids.size).get(feature);
  const packed = examples.map(({weight, right, options}) => ({
    weight,
    right,
    options: options.map((pairs) => ({
      at: Int32Array.from(pairs, ([feature]) => idOf(feature)),
      values: Float64Array.from(pairs, ([, value]) => value),
      odds: 0,
    })),
  }));
  const [weights, mean, spread] = [0, 1, 2].map(() => new Float64Array(ids.size));
  for (let round = 1; round <= ROUNDS; round++) {
    const slopes = weights.map((weight) => -CAUTION * weight);
    for (const {weight, right, options} of packed) {
      let total = 0;
      for (const option of options) {
        let score = 0;
        for (let i = 0; i < option.at.length; i++)
          score += weights[option.at[i]] * option.values[i];
        total += option.odds = Math.exp(score);
      }
      options.forEach(({at, values, odds}, place) => {
        const surplus = weight * (Number(place === right) - odds / total);
        for (let i = 0; i < at.length; i++) slopes[at[i]] += surplus * values[i];
      });
    }
    slopes.forEach((slope, i) => {
      mean[i] = 0.9 * mean[i] + 0.1 * slope;
      spread[i] = 0.99 * spread[i] + 0.01 * slope ** 2;
      const size = Math.sqrt(spread[i] / (1 - 0.99 ** round)) + 1e-9;
      weights[i] += (STEP * (1 - round / ROUNDS) * mean[i]) / (1 - 0.9 ** round) / size;
    });
  }
  return new Map([...ids].map(([feature, id]) => [feature, weights[id]]));
}
