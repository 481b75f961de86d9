import type {Language} from './language.js';

// The titles, and the marks for the younger, the elder and a widow, are in lower case.
export const hungarian: Language = {
  code: 'hu',
  titles: 'dr., prof., ifj., id.?, özv.',
  qualifiers: 'habil.',
  credentials: 'és mtsai',
  joiners: 'és, szül., született',
  ranks: 'gróf, báró',
  legalForms: 'Kft, Zrt, Nyrt, Kkt, Bt.?',
  institutions: 'Intézet, Iskola, Alapítvány, Önkormányzat, Kórház, Társaság',
  institutionEndings: 'egyetem, egyesület',
};
