import type {Language} from './language.js';
import {FLEMISH, ITALIAN_AFTER_DE, EPITHET_AFTER_ARTICLE} from './after-particles.js';

// The preposition is in lower case, but the article keeps its capital.
export const french: Language = {
  code: 'fr',
  particles: `
    de, de La, de L', du, des, d', Le, La, Da, Do, Dos, Di, Del, El, Ben`,
  exceptions: [
    {particles: 'De', before: ITALIAN_AFTER_DE},
    {particles: 'Van, Van de, Van den, Van der', before: FLEMISH},
    {particles: "l'", before: EPITHET_AFTER_ARTICLE},
  ],
  epithets: 'fils, père, aîné',
  capitalTitles: true,
  titles: `
    MM., Mme, Mmes, Mlle, Mlles, Me, Pr, Dr, Dre, Mgr, Monsieur, Madame, Mademoiselle, Maître,
    Docteur, Professeur`,
  credentials: 'et coll., et autres, éd., dir.?, ing.?, s.j.?, o.p.?, c.r.?',
  joiners: 'et, ou?, née, né?, ép., épouse?, époux?, veuve?, vve?, dit?, dite?, pour?',
  ranks: `
    comte, comtesse, vicomte, vicomtesse, duc, duchesse, marquis, marquise, baron, baronne,
    prince, princesse, chevalier?, seigneur, sieur`,
  legalForms: `
    S.à r.l., Sàrl, SASU?, SELARL, SPRL, SCRL, ASBL, asbl, sprl, SNC, Cie, Ltée, SA?, SAS?, SCI?, S.A.?,
    S.A.S.?`,
  institutions: `
    Université, Universite, École, Ecole, Lycée, Lycee, Collège, Académie, Société, Societe, Fondation, Fédération,
    Comité, Syndicat, Mairie, Ministère, Hôpital, Clinique, Pharmacie, Musée, Bibliothèque,
    Banque, Groupe, Compagnie, Entreprise, Établissements, Éditions, Boulangerie, Amicale, SARL,
    EURL, GAEC, CNRS, Église?, Commune?, Conseil?, Cabinet?, Frères?, Fils?`,
  remarks: 'feu, feue, autres, famille, par, chez, abbé, sœur',
  linkingWords: 'la, le, les, en, à, au, aux, sur',
};
