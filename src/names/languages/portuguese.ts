import type {Language} from './language.js';

// Prepositions and e are in lower case; Italian particles keep their capital.
export const portuguese: Language = {
  code: 'pt',
  particles: "de, da, das, do, dos, e, d', Del, Di, Dal, Della",
  titles: `
    Sr, Sra, Dr, Dra, Prof, Profa, Eng, Enga, Exmo, Exma, Pe., Pr, Dom, Dona, Senhor, Senhora`,
  joiners: 'e?, ou?',
  ranks: 'conde?, condessa, duque?, duquesa, marquês, marquesa, barão, baronesa, visconde',
  legalForms: 'Lda, Ltda, EIRELI, EPP?, Unipessoal, S.A.?, S/A',
  institutions: `
    Universidade, Faculdade, Escola?, Fundação, Associação, Sociedade, Federação, Clube,
    Prefeitura, Ministério, Companhia, Serviços, Comércio, Indústria, Igreja?, Filhos?`,
  remarks: 'dom, dona, frei, outros, outras, família',
  linkingWords: 'para, em',
};
