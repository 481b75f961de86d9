// Logistic regression by Newton's method. An example is `{features, isPeople, weight}`.

const LEAST_STEP = 0.01;
/** Draws each weight towards 0, so that no feature is trusted on a few columns. */
const CAUTION = 0.05;

/** Solves `matrix × result = vector`, for a matrix that is positive definite. */
function solve(matrix, vector) {
  const rows = matrix.map((row, i) => [...row, vector[i]]);
  for (const [i, pivot] of rows.entries())
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[i] / pivot[i];
      for (let k = i; k < row.length; k++) row[k] -= factor * pivot[k];
    }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** `near` are weights to start from, which saves rounds and does not change the result. */
export function fit(examples, near = {}) {
  const names = Object.keys(examples[0].features);
  const rows = examples.map(({features}) => Object.values(features));
  let weights = names.map((name) => near[name] ?? 0);
  for (let isSettled = false; !isSettled;) {
    const slope = weights.map((weight) => -CAUTION * weight);
    const curve = names.map((_, i) => names.map((_, k) => (i === k ? CAUTION : 0)));
    for (const [n, row] of rows.entries()) {
      const {isPeople, weight} = examples[n];
      const chance = 1 / (1 + Math.exp(-row.reduce((sum, x, i) => sum + weights[i] * x, 0)));
      for (let i = 0; i < row.length; i++) {
        const x = row[i];
        if (x === 0) continue;
        slope[i] += weight * (Number(isPeople) - chance) * x;
        for (let k = 0; k < row.length; k++)
          curve[i][k] += weight * chance * (1 - chance) * x * row[k];
      }
    }
    const step = solve(curve, slope);
    weights = weights.map((weight, i) => weight + step[i]);
    isSettled = !step.some((change) => Math.abs(change) > LEAST_STEP);
  }
  return Object.fromEntries(names.map((name, i) => [name, Number(weights[i].toFixed(2))]));
}
