import type {Language} from './language.js';

// Pl. marks the old nobility, and ml. and st. the younger and the elder.
export const croatian: Language = {
  code: 'hr',
  particles: 'pl., od',
  epithets: 'ml, mlađi, stariji',
};
