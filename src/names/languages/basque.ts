import type {Language} from './language.js';

// Family names of place follow the Spanish pattern.
export const basque: Language = {
  code: 'eu',
  particles: 'de, del, de la',
  joiners: 'eta?',
};
