import type {Language} from './language.js';

// Romanised. In modern family names Ben and Bar have a capital.
export const hebrew: Language = {
  code: 'he',
  particles: 'Ben, Bar, Bat, El, ha-',
};
