import type {Language} from './language.js';

// Names have no particles of their own.
export const estonian: Language = {
  code: 'et',
  joiners: 'ja?, sünd.',
  legalForms: 'AS?',
  institutions: 'Ülikool, Sihtasutus, Osaühing, OÜ, MTÜ',
};
