import type {Language} from './language.js';
import {ITALIAN_AFTER_DA, ITALIAN_HOUSE} from './after-particles.js';

// In a modern family name the particle has a capital. It has none where it only says whence or of
// which house someone came.
export const italian: Language = {
  code: 'it',
  particles: `
    De, Di, da, Del, Della, Delle, Dello, Dal, Dalla, Dalle, La, Lo, Li, De La, D', Dell',
    Dall', Degli, dei, de' …, detto, detta, il, El`,
  exceptions: [
    {particles: 'Da', before: ITALIAN_AFTER_DA},
    {particles: "di, de, del, della, degli, d', dell'", before: ITALIAN_HOUSE},
  ],
  titles: `
    Sig, Sigg, Sig.ra, Sig.na, Sig.ri, Dott, Dott.ssa, Dr.ssa, Prof, Prof.ssa, Avv, Avv.ssa, Ing,
    Arch, Geom, Rag, On., Cav, Comm, Mons, Gent.mo, Gent.ma, Gent.le, Egr, Spett.le, Ill.mo,
    Ill.ma, Chiar.mo, Chiar.ma, F.lli, Signor, Signora`,
  joiners: 'e?, ed?, nata?, vedova?, ved.?, coniugata, in?, fu?',
  ranks: 'conte?, contessa, duca?, duchessa, marchese?, marchesa, principe?, principessa, barone?',
  legalForms: 'S.p.A., S.r.l., S.r.l.s., S.n.c., S.a.s.?, S.c.a.r.l., SpA?, Srl, srl, Srls, ONLUS',
  institutions: `
    Università, Istituto, Scuola, Liceo, Accademia, Fondazione, Associazione, Società,
    Federazione, Cooperativa, Consorzio, Azienda, Ospedale, Ministero, Gruppo, Circolo,
    Parrocchia, Ristorante, Comune?, Banca?, Figli?`,
  remarks: 'don, fra, suor, altri, famiglia',
  linkingWords: 'di, del, della, delle, dello, degli, per',
};
