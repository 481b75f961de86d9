import type {Language} from './language.js';

// Noble particles are Swedish or German.
export const finnish: Language = {
  code: 'fi',
  particles: 'af, von, de, de la',
  vowelHyphen: true,
  credentials: 'FT, FM, KTM, TkT, DI?, LT, LL, OTM, VTM, YTM, HuK?, ym.',
  joiners: 'ja?, o.s.?, ent.?',
  legalForms: 'Oy, Oyj, Oy Ab, Ky?, ry?, Tmi',
  institutions: 'Osakeyhtiö, Osuuskunta, Kaupunki',
  institutionEndings: 'yliopisto, yhdistys, säätiö, koulu, seurakunta, sairaala',
};
