import type {Language} from './language.js';

// Vel joins two family names, herbu names the arms, and z the house of birth.
export const polish: Language = {
  code: 'pl',
  particles: 'vel, herbu, ze, de, von',
  conjunctions: 'z',
  titles: `
    prof., dr, mgr, inż., lek., doc., ks., mec., adw., płk, ppłk, mjr, kpt., gen.?, por.?, lic.,
    Pan, Pani, Państwo, śp.`,
  qualifiers: 'hab., n. med., med., dent., wet., arch.?, zw., nadzw., farm.',
  credentials: 'i in., i wsp., red.?',
  joiners: 'i?, oraz, z d., z domu, zd., primo voto, secundo voto, ps., ur.?',
  ranks: 'hrabia, hrabina, książę, księżna',
  legalForms: 'Sp. z o.o., Sp. z o. o., sp.j., sp.k., sp.p., s.c.?, S.A.?',
  institutions: `
    Uniwersytet, Politechnika, Akademia, Instytut, Szkoła, Fundacja, Stowarzyszenie, Towarzystwo,
    Spółka, Spółdzielnia, Przedsiębiorstwo, Zakład, Urząd, Gmina, Szpital, Parafia,
    PPHU, FHU`,
  remarks: 'o., s., c., inni, syn, córka',
  linkingWords: 'w, we, na, dla, im',
};
