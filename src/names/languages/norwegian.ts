import type {Language} from './language.js';

// Particles are mostly borrowed; jr. and sr. are in lower case.
export const norwegian: Language = {
  code: 'no',
  particles: 'von, von der, de, af, av, til',
  epithets: 'jr, sr',
  titles: 'Herr, Fru, cand., siv.?, dr.',
  qualifiers: 'ing., philos., juris?, med.',
  credentials: 'm.fl., mfl.',
  joiners: 'og, eller?, født, f.?',
  legalForms: 'AS?, ASA?, ANS?',
  institutionEndings: 'selskap, idrettslag, sykehus',
};
