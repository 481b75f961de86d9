import type {Language} from './language.js';

// Turkish family names have no particles, and Van and Bin are names.
export const turkish: Language = {
  code: 'tr',
  dottedI: true,
  noForeignParticles: true,
  particles: 'von, von der, van der, van den, de, da, dos',
  titles: 'Sn, Sayın, Dr, Prof, Doç, Yrd, Öğr, Gör, Arş, Uzm, Op., Av., Dt, Ecz, Müh',
  credentials: 'vd., ve ark.',
  joiners: 've, ile?, veya',
  legalForms: 'A.Ş., AŞ?, Şti',
  institutions: `
    Üniversitesi, Fakültesi, Enstitüsü, Okulu, Lisesi, Derneği, Vakfı, Kulübü, Belediyesi,
    Bakanlığı, Müdürlüğü, Hastanesi, Bankası, Şirketi, Sanayi, Ticaret, Holding?`,
};
