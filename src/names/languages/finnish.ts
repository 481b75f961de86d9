import type {Language} from './language.js';

// Noble particles are Swedish or German.
export const finnish: Language = {
  code: 'fi',
  particles: 'af, von, de, de la',
  vowelHyphen: true,
};
