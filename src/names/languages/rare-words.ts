// Too rare, or too often a name, to be put in lower case by a rule; kept when typed so.

export const RARE_PARTICLES = `
  à, ó, o, ab, abd, abu, ad, ag, aka, ala, alias, alla, am, an, ar, as, ash, at, az, au, aux,
  ben, bat, bar, called, dagli, dei, delli, ech, er, ibni, sul, tor, dai, dal, dalla, dall,
  dela, dell, delle, dello, delos, dem, die, di, dy, el, els, en, es, et, ez, ibnu, in, ka, la,
  las, le, les, lo, los, mac, mab, na, nan, né, nee, ni, ní, nic, och, og, on, ould, or, ou, sa,
  ses, si, sur, tho, to, ua, uí, uz, vd, vel, ver, wa, wal, ya, aan, bij, het, ob, over,
  onder, te, thoe, thom, thor, toe, tom, tot, uit, unter, voor, vor, vorm, beim, bas, бен, дер, ла, ле, лос, эль, аль,
  аф, и, цу, делла, ντι, ντος, ελ, αλ, μπιν`;

export const RARE_HYPHEN_SUFFIXES = `
  a, e, i, o, u, ye, cha, ocha, archa, allah, ullah, uddin, zade, zadeh, zoda, ool, gyi, ma,
  оол, ага, хана, ханум`;
