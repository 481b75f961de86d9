import type {Language} from './language.js';

// Names have no particles of their own.
export const latvian: Language = {
  code: 'lv',
  joiners: 'un?, dzim.',
  legalForms: 'SIA?',
  institutions: 'Universitāte, Biedrība',
};
