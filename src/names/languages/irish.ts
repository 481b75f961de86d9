import type {Language} from './language.js';

// Ó, Ní, Uí, Mac and Nic have capitals; the article and Norman de do not.
export const irish: Language = {
  code: 'ga',
  particles: "de, Mac an, Mhic an, Nic an, Mac na, Nic na, Mac a' …",
  innerCapitals: 'hÍde',
  joiners: 'agus?',
  legalForms: 'Teoranta',
  institutions: 'Ollscoil, Coláiste, Cumann',
};
