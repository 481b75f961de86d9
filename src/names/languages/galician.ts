import type {Language} from './language.js';

// As in Portuguese, beside Spanish forms.
export const galician: Language = {
  code: 'gl',
  particles: 'de, da, das, do, dos, del, de la, e',
  joiners: 'e?',
};
