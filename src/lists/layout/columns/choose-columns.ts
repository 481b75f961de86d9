import {saysName} from '../words/header-kind.js';
import {type Evidence, isScored} from './evidence.js';
import {type Features, contextOf, featuresOf} from './features.js';
import {WEIGHTS} from './weights.generated.js';

/** A sure column is chosen, and an unsure one is left as it is and offered to the user. */
export type Outcome = 'sure' | 'unsure' | 'no';

// A wrong choice changes cells, and a needless offer costs one key.
const SURE = 0.7;
const UNSURE = 0.07;

/** The chance that a column with these features holds people's names. */
export function chanceOf(features: Features, weights: Features = WEIGHTS): number {
  let sum = 0;
  for (const name in weights) sum += weights[name]! * features[name]!;
  return 1 / (1 + Math.exp(-sum));
}

export function outcomesOf(
  table: readonly Evidence[],
  needsEvidence: boolean,
  weights?: Features,
): Outcome[] {
  const ofTable = contextOf(table, needsEvidence);
  return table.map((column) => {
    const {header, count} = column;
    // An empty column, or an empty list, waits for names.
    if (count === 0)
      return (header.kind ? saysName(header.kind) : table.length === 1) ? 'sure' : 'no';
    if (!isScored(column)) return 'no';
    const chance = chanceOf(featuresOf(column, table, ofTable), weights);
    if (chance >= SURE) return 'sure';
    return chance >= UNSURE ? 'unsure' : 'no';
  });
}
