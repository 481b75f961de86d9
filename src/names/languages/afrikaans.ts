import type {Language} from './language.js';

// As in Dutch, with the French particles of the Huguenot families.
export const afrikaans: Language = {
  code: 'af',
  particles: 'van, van der, van den, van de, de, de la, du, le, ter, ten',
  titles: 'Mnr, Mev, Mej',
  joiners: 'en?',
  legalForms: 'Edms, Bpk',
};
