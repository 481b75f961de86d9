import type {Language} from './language.js';

// Z and ze name a seat; ml. marks the younger of two.
export const czech: Language = {
  code: 'cs',
  particles: 'ze',
  conjunctions: 'z',
  epithets: 'ml, mladší, starší',
  titles: `
    prof., doc., Ing, Mgr, Bc, Dr, MUDr, MDDr, MVDr, JUDr, PhDr, RNDr, PaedDr, PharmDr, ThDr,
    ThLic, ThMgr, RSDr, PhMr, MgA, BcA, Pan, Paní, plk., pplk., mjr., kpt., npor.`,
  qualifiers: 'arch.?, et',
  credentials: 'CSc, DrSc, DiS?, Th.D., a kol., ml., st.?',
  joiners: 'a?, roz., rozená, provd., provdaná',
  legalForms: 's.r.o., spol. s r.o., v.o.s., o.p.s., a.s.?, k.s.?, z.s.?, s.p.?',
  institutions: `
    Univerzita, Škola, Ústav, Nemocnice, Spolek, Sdružení, Nadace, Společnost, Družstvo,
    Ministerstvo, Město, Obec`,
};
