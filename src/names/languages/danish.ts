import type {Language} from './language.js';

// Noble particles are mostly German or French; la Cour and le Maire keep their small letter.
export const danish: Language = {
  code: 'da',
  particles: 'af, von, von der, de, la, le, til',
  titles: 'Hr, Fru, Frk, cand., stud., dr.',
  qualifiers: 'mag., merc., polit., polyt., scient., pharm., psych., jur.?, med.',
  credentials: 'ph.d., m.fl.',
  joiners: 'og, eller?, født, f.?',
  legalForms: 'A/S, ApS, I/S, K/S, IVS, a.m.b.a.',
  institutions: 'Kommune, Fonden',
  institutionEndings: 'forening, foreningen, forbund, selskab, folkeskole, højskole, skolen',
};
