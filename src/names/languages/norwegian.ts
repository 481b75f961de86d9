import type {Language} from './language.js';

// Particles are mostly borrowed; jr. and sr. are in lower case.
export const norwegian: Language = {
  code: 'no',
  particles: 'von, von der, de, af, av, til',
  epithets: 'jr, sr',
};
