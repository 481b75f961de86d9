import type {Language} from './language.js';

// Pl. marks the old nobility, and ml. and st. the younger and the elder.
export const croatian: Language = {
  code: 'hr',
  particles: 'pl., od',
  epithets: 'ml, mlađi, stariji',
  titles: 'prof., dr., mr., doc., izv., dipl., mag., gosp., gđa',
  qualifiers: 'sc., sci., med., ing., spec., univ.',
  credentials: 'dr. med., dipl. ing., dipl. oec., dipl. iur., mag. oec., mag. iur., i dr., i sur.',
  joiners: 'i?, rođ., rođena',
  legalForms: 'd.o.o., j.d.o.o., d.d.?',
  institutions: 'Sveučilište, Univerzitet, Fakultet, Udruga, Udruženje, Društvo, Bolnica',
};
