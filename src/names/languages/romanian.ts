import type {Language} from './language.js';

// Cel and cea lead an epithet.
export const romanian: Language = {
  code: 'ro',
  particles: 'de, cel, cea, din, lui',
  titles: 'Dl, Dna, Dra, Conf, Lect',
  qualifiers: 'univ., ing., dr.',
  joiners: 'și, şi, si?, născută',
  legalForms: 'SRL, S.R.L., PFA',
  institutions: `
    Universitatea, Institutul, Asociația, Fundația, Școala, Liceul, Primăria, Spitalul`,
};
