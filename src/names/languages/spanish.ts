import type {Language} from './language.js';
import {ITALIAN_AFTER_DE} from './origins.js';

// Prepositions, their articles and y are in lower case after a given name.
export const spanish: Language = {
  code: 'es',
  particles: 'de, del, de la, de las, de los, y, da, do, dos, Di, La, viuda de, vda. de',
  conjunctions: 'i, e',
  exceptions: [{particles: 'De', before: ITALIAN_AFTER_DE}],
};
