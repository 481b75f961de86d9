import type {Language} from './language.js';

// Ap and ab mean son of; ferch means daughter of.
export const welsh: Language = {
  code: 'cy',
  particles: 'ap, ab, ferch, verch',
  joiners: 'a?, ac?',
  legalForms: 'Cyf',
  institutions: 'Prifysgol, Ysgol, Cymdeithas',
};
