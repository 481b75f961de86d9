import {anyOf, setOf} from './language.js';

/** Titles, abbreviations and names that have no vowel, and yet are not initials. */
export const ABBREVIATIONS = setOf(`
  mr, mrs, ms, mx, dr, drs, st, jr, sr, jnr, snr, fr, br, lt, sgt, cpl, cpt, pvt, pfc, cdr, ltc,
  mgr, rt, hr, mc, md, mhd, hj, hjh, bt, sk, sh, kh, ch, smt, pt, wm, chr, ng, png, tng, sng`);

export const GENERATIONS = setOf('jr, sr, jnr, snr, junior, senior');

/** The English, French, Dutch and Spanish endings of `3rd`. */
export const ORDINAL_ENDINGS = setOf(`
  st, nd, rd, th, er, re, ère, ème, eme, de, ste, ro, do, to, mo, vo, no`);

export const PRONOUNS = setOf(`
  she, her, hers, he, him, his, they, them, their, theirs, ze, zie, zir, hir, xe, xem, it, its,
  any, all, sie, ihr, er, ihm, ihn, elle, il, lui, iel, ella, él, ela, dela, ele, dele, zij, haar,
  hij, hem, hen, hun, die, diens, hon, henne, han, honom`);

/** Military ranks with a digit, which the tables of titles cannot hold. */
export const NUMBERED_RANK = /^(?:[12]lt|1sg|a1c|po[1-3]|cw[2-5]|wo[12])(?=\.? )/i;

/** Titles that nobody writes in capitals on purpose, as the forces do their ranks. */
export const EVERYDAY_TITLES = setOf('mr, mrs, miss, dr, prof, sir, rev, herr, frau, mme, st');

/** Names that could pass for initials or a numeral. */
export const SHORT_NAMES = setOf(
  'ai, al, an, ed, el, ib, im, in, ip, ng, oh, om, op, oz, ul, ur, bo, jo, mo, sy, lv, qi, ye, he',
);

/** The codes of countries, in ISO 3166 or in sport, that are also a short name or a legal form. */
export const COUNTRY_CODES_LIKE_WORDS = setOf('ban, cha, gbr, nam, ned, pak, pan, tan');

/** Given names of monarchs and popes, after which VI and XI are numerals. */
export const REGNAL_NAMES = setOf(`
  adrian, afonso, alexander, alfonso, amadeus, benedict, benedetto, boniface, carl, carlo,
  carlos, charles, christian, clement, clemente, constantine, edward, eric, erik, felipe,
  ferdinand, fernando, frederick, frederik, friedrich, george, gregory, gustaf, gustav, haakon,
  harald, heinrich, henri, henry, innocent, ivan, james, joão, john, karl, leo, leopold, louis,
  ludwig, luis, mehmed, mohammed, olav, otto, paolo, paul, philip, philippe, pio, pius, ptolemy,
  rama, ramesses, stephen, urban, wilhelm, william`);

/** Two or more consonants that can begin a word. */
export const ONSET = anyOf(`
  [bcfgkpsvz]l, [bcdfgkptvw]r, [bcdgkprstwz]h, s[cfkmnpqtvwz], s[chkpt]r, s[cp]l, sch[lmnrw]?,
  [cpt]hr, chl, [dgktz]w, [gk]n, [cdt]z, dm, ts, pf, ll, m[bp], n[dk]`);

/** Not English, but common enough in names: Nguyen, Bjorn, Mpho, Szabo, Xhaka. */
export const FOREIGN_ONSET = anyOf(`
  [bdfghklmnst]j, [dgkstz]v, mc.*, m[bkprstw].?, n[dgjkstwz].?, [csrdt]z.?, [chj][hlrsw], [jlnx]h,
  [bmnp]w, [kgb]h., ts., tch, zs, gb, kp, ff, ss, z[bdm], hm, p[st]`);

/** The consonants that can end a word. */
export const CODA = anyOf(`
  [hw]?[lrnm]?[lrnm]?(?:[b-df-hj-np-tv-xz]|ck|[cdgkpstz]h|[cs]z|sch|s[ckpt]|[dcfkpx]t|g?ht|cht|tz|tch)?s?,
  (?:bb|dd|ff|gg|pp|tt|zz)s?`);

/** Names that start double given names, so that a capital is due after their hyphen. */
export const DOUBLE_NAME_STARTS = setOf(`
  ann, anna, anne, billy, betty, carl, eva, franz, hans, heinz, jan, jean, john, jose, josé, juan,
  karl, klaus, lisa, louis, marc, maria, marie, mary, paul, pierre, sarah, saint, st`);

export const NAME_LIKE_NUMERALS = setOf('vi, xi');

/** From I to XXXIX. */
export const NUMERALS = ['', 'x', 'xx', 'xxx'].flatMap((tens) =>
  ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'].map((units) => tens + units),
);

/**
 * Given names and nicknames of three letters. Without this list they could pass for a particle, or
 * in brackets for a code. Those that are also a country's code in sport, as Ken is, are left out.
 */
export const THREE_LETTER_NAMES = setOf(`
  abe, ada, ali, amy, ana, ann, art, ava, bea, bev, bob, cal, dan, deb, dee, don, dot, eli, eva,
  eve, fay, flo, gus, hal, ian, ida, ike, ivy, jan, jay, jen, jim, joe, jon, joy, kai, kat, kay,
  kit, leo, len, lex, liz, lou, luc, luz, lyn, mae, max, may, meg, mel, mia, nat, ned, pam, pat,
  paz, peg, pia, pip, rae, ray, reg, rex, rob, rod, ron, roy, sal, sid, sue, ted, tim, tom, uwe,
  val, vic, viv, wes, wim, zac, zoe`);

/** Abbreviations that belong to the number after them: `ca. 1120`, `ID 2041`. */
export const NUMBER_LABELS = setOf('ca, circa, fl, id, no, nr, ref, ext, tel');
