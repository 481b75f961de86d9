import type {Language} from './language.js';

// Zo names a seat; ml. marks the younger of two.
export const slovak: Language = {
  code: 'sk',
  particles: 'zo',
  conjunctions: 'z',
  epithets: 'ml, mladší, starší',
  titles: `
    prof., doc., Ing, Mgr, Bc, Dr, MUDr, MDDr, MVDr, JUDr, PhDr, RNDr, PaedDr, PharmDr, ThDr,
    ThLic, ThMgr, RSDr, PhMr, MgA, BcA, Pan, Pani`,
  qualifiers: 'arch.?, art.?',
  credentials: 'CSc, DrSc, ArtD, a kol., ml., st.?',
  joiners: 'a?, rod.?, rodená',
  legalForms: 's.r.o., spol. s r.o., a.s.?',
  institutions: 'Združenie, Nadácia, Spoločnosť, Nemocnica',
};
