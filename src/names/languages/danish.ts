import type {Language} from './language.js';

// Noble particles are mostly German or French; la Cour and le Maire keep their small letter.
export const danish: Language = {
  code: 'da',
  particles: 'af, von, von der, de, la, le, til',
};
