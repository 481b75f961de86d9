import type {Language} from './language.js';

// Z and ze name a seat; ml. marks the younger of two.
export const czech: Language = {
  code: 'cs',
  particles: 'ze',
  conjunctions: 'z',
  epithets: 'ml, mladší, starší',
};
