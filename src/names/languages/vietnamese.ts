import type {Language} from './language.js';

// Every syllable has a capital, Văn, Lê and Đỗ without their marks too.
export const vietnamese: Language = {
  code: 'vi',
  noForeignParticles: true,
  titles: 'GS, PGS, TS, ThS, BS, TSKH',
  joiners: 'và',
  legalForms: 'TNHH',
};
