import type {Language} from './language.js';
import {ITALIAN_AFTER_DE} from './after-particles.js';

// Prepositions, their articles and y are in lower case after a given name.
export const spanish: Language = {
  code: 'es',
  particles: 'de, del, de la, de las, de los, y, da, do, dos, Di, La',
  conjunctions: 'i, e',
  exceptions: [{particles: 'De', before: ITALIAN_AFTER_DE}],
  titles: `
    Sr, Sra, Srta, Sres, Dr, Dra, Dña, Lic, Lcdo, Lcda, Ing, Arq, Mtro, Mtra, Profa, Excmo, Excma,
    Ilmo, Ilma, Pbro, Señor, Señora, Doña`,
  credentials: 'y otros, y otras, y cols.',
  joiners: 'y, e?, vda.?, viuda?, o?',
  ranks: 'conde?, condesa, duque?, duquesa, marqués?, marquesa, barón?, baronesa, vizconde',
  legalForms: `
    S.A. de C.V., SA de CV, S. de R.L., S. de R.L. de C.V., S.A.P.I., S.L.U., S.A.U., S.R.L.,
    S.A.C., E.I.R.L., EIRL, SLU, SRL, Ltda, Cía, SL?, S.L.?, S.A.?, S.A.S.?, SAB de CV, SAPI de CV,
    SAS?, SpA?`,
  institutions: `
    Universidad, Instituto, Escuela, Colegio, Academia, Fundación, Fundacion, Asociación,
    Asociacion, Sociedad, Federación, Ayuntamiento, Ministerio, Gobierno, Municipalidad, Compañía,
    Empresa, Grupo, Servicios, Construcciones, Inversiones, Distribuidora, Clínica, Farmacia,
    Museo, Biblioteca, Editorial, Restaurante, Banco, Centro?, Iglesia?, Nacional?, Hermanos?,
    Hijos?`,
  remarks: 'don, doña, fray, sor, familia, esposa, esposo, hijos, por',
  linkingWords: 'la, el, los, las, para, por, en',
};
