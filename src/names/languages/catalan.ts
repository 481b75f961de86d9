import type {Language} from './language.js';

// An i joins the two family names.
export const catalan: Language = {
  code: 'ca',
  particles: "de, del, dels, de la, de les, de l', d', i, y",
  joiners: 'i?',
  institutions: 'Universitat, Ajuntament, Fundació, Associació, Generalitat',
};
