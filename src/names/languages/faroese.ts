import type {Language} from './language.js';

// A preposition names the farm or village.
export const faroese: Language = {
  code: 'fo',
  particles: 'á, í, av, við, úr, undir, frá',
  joiners: 'og',
};
