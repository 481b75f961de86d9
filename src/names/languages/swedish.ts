import type {Language} from './language.js';

// Noble particles are in lower case, but for De Geer and De la Gardie.
export const swedish: Language = {
  code: 'sv',
  particles: 'af, av, von, von der, de, till',
  exceptions: [{particles: 'De, De la', before: /^(?:geer|gardie)$/}],
  titles: 'Herr, Fru, Fröken, fil., tekn.',
  qualifiers: 'fil., med., tekn., lic., kand., dr',
  credentials: 'm.fl., d.y.?, d.ä.?',
  joiners: 'och, eller?, född, f.d.?, f.?',
  legalForms: 'AB?, HB?, KB?, publ',
  institutions: `
    Aktiebolag, Aktiebolaget, Universitet, Universitetet, Institutet, Kommun, Stiftelsen,
    Församling, Söner?`,
  institutionEndings: `
    förening, föreningen, förbund, förbundet, högskola, högskolan, klubb, klubben, sjukhus,
    sjukhuset`,
};
