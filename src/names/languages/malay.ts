import type {Language} from './language.js';

// Son of and daughter of, in their Malay, Tamil and Iban forms.
export const malay: Language = {
  code: 'ms',
  noForeignParticles: true,
  particles: 'bin, binti, binte, bt, bt., bte, anak, al-, de',
  titles: `
    Encik, Puan, Cik, Tuan, Datuk, Dato, Datin, Haji, Hajah, Hj, Hjh, Ir., Ts, YB, YBhg, YAB`,
  joiners: 'a/l, a/p, a/k, dan?, b.?',
  legalForms: 'Sdn, Bhd, Berhad',
  institutions: 'Universiti, Persatuan, Syarikat, Kelab, Jabatan',
};
