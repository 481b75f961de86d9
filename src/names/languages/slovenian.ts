import type {Language} from './language.js';

// The titles are in lower case, and ml. marks the younger of two.
export const slovenian: Language = {
  code: 'sl',
  titles: 'dr., prof., mag., doc., izr., red.?',
  credentials: 'ml., univ. dipl. inž., dr. med.',
  joiners: 'in?, roj., rojena',
  legalForms: 'd.o.o., d.d.?, s.p.?',
  institutions: 'Univerza, Inštitut, Občina, Zavod',
};
