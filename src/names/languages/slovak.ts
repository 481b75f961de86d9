import type {Language} from './language.js';

// Zo names a seat; ml. marks the younger of two.
export const slovak: Language = {
  code: 'sk',
  particles: 'zo',
  conjunctions: 'z',
  epithets: 'ml, mladší, starší',
};
