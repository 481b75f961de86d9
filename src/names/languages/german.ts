import type {Language} from './language.js';

// Noble and Low German particles are in lower case.
export const german: Language = {
  code: 'de',
  particles: `
    von, von der, von dem, von den, von und zu, von und zum, vom, vom und zum, zu, zum, zur,
    zu der, der, van, van der, van den, van de, de, ten, ter, auf der, auf dem, aus der,
    aus dem, an der, in der, am, im, gen., genannt`,
  capitalTitles: true,
  titles: `
    Herr, Herrn, Frau, Hr, Frl, Dr, Dres, Prof, Univ.-Prof., Univ.-Doz., Priv, Doz, Dipl.-Med.,
    Dipl.-Päd., Dipl.-Biol., Dipl.-Theol., Dipl.-Jur., Dipl, Ing, Mag, Kfm, Kffr, Pfr, Dr.in,
    Prof.in, Mag.a, Ing.in, DDr, MMag, DDDr, PD, OStR, StR, StD, OStD, apl., ao.?, em.?, lic., Bgm,
    cand., StB, KommR, RAin?`,
  qualifiers: `
    med., dent., vet., univ., rer., nat.?, pol.?, soc., oec., publ., phil.?, jur.?, iur., theol.,
    techn., agr., paed., päd., sc., hum.?, biol., habil., mult., des.?, mont.?, h.c.?, e.h.?,
    Psych., Inf., Inform., Math., Phys., Chem., Wirt., Wirtsch., Volksw., FH, TU?, ETH, medic.`,
  credentials: `
    MdB, MdL, MdEP, FH, Bakk., a.D.?, i.R.?, d.R.?, u.a.?, sen.?, jun.?, Hrsg., Hg., d.Ä.?`,
  joiners: `
    und, oder?, geb., geborene, geborener, verh., verheiratete, verw., verwitwete, gesch.,
    geschiedene, bzw., für, z.Hd., u.?`,
  legalForms: `
    GmbH, gGmbH, mbH, GesmbH, Ges.m.b.H., G.m.b.H., m.b.H., KGaA, OHG, GbR, PartG, PartGmbB, mbB,
    VVaG, AöR, KdöR, haftungsbeschränkt, Co. KG, AG?, KG?, UG?, SE?, eG?, e.V.?, eV?, e.K.?,
    e.G.?, e.U.?, Ges.n.b.R., i.L.?`,
  institutions: `
    Universität, Institut, Akademie, Gymnasium, Kindergarten, Klinik, Klinikum, Krankenhaus,
    Apotheke, Praxis, Kanzlei, Sparkasse, Volksbank, Raiffeisenbank, Ministerium, Landkreis,
    Landratsamt, Finanzamt, Feuerwehr, Gruppe?, Firma, Gebrüder, Klub, TSV, VfB, VfL, Stadt?,
    Kirche?, Deutsche?, Deutscher?, Deutsches?, Evangelische?, Katholische?, Söhne?, Partner?`,
  institutionEndings: `
    verein, verband, gesellschaft, genossenschaft, gemeinschaft, gemeinde, stiftung, schule,
    universität, verlag, versicherung, verwaltung, zentrum, bibliothek, stadtwerke`,
  remarks: 'andere, weitere, i.A., i.V., z. Hd.',
  linkingWords: 'des, in, an, im, am',
};
