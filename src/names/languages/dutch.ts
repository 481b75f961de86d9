import type {Language} from './language.js';

// In the Netherlands a particle is in lower case after a given name or an initial.
export const dutch: Language = {
  code: 'nl',
  ijDigraph: true,
  particles: `
    van, van de, van den, van der, van het, van 't, van 's-, van ter, vande, vanden, vander, de,
    den, der, de la, du, d', het, te, ten, ter, tot, thoe, in 't, in het, in de, in den, in der,
    op 't, op het, op de, op den, op der, op ten, aan de, aan den, aan het, aan 't, uit de,
    uit den, uit het, uyt den, uijt de, bij de, onder de, over de, voor de, voor den, v.d., El,
    El-, Ben`,
  epithets: 'jr, sr',
  titles: `
    de heer, dhr., mevr., mw., prof., dr., drs., ir., ing., mr., ds., jhr., jkvr., Meneer, Mevrouw,
    fam.`,
  credentials: 'e.a.?, c.s.?',
  joiners: 'en?, e/v, w/v, geb., wed., weduwe, echtgenote, t.a.v., p/a',
  ranks: `
    graaf, gravin, baron, barones, ridder, hertog, hertogin, prins, prinses, burggraaf, jonkheer,
    jonkvrouw`,
  legalForms: 'VOF, V.O.F., BVBA, bvba, CVBA, vzw, BV?, NV?, B.V.?, N.V.?',
  institutions: `
    Universiteit, Hogeschool, Instituut, Stichting, Gemeente, Ziekenhuis, Ministerie, Coöperatie,
    Groep, Zonen?, Kerk?`,
  institutionEndings: 'vereniging, bedrijf, maatschappij, basisschool',
  remarks: 'anderen, familie',
  linkingWords: 'voor, het, tot',
};
