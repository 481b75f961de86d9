/** Reads a learnt table, in which each line is a weight and the features that have it. */
export function readWeights(table: string): ReadonlyMap<string, number> {
  const weights = new Map<string, number>();
  for (const line of table.split('\n')) {
    const [weight, ...features] = line.split(' ');
    for (const feature of features) weights.set(feature, Number(weight));
  }
  return weights;
}
