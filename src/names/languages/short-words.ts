import {anyOf, setOf} from './language.js';

/** Titles, abbreviations and names that have no vowel, and yet are not initials. */
export const ABBREVIATIONS = setOf(`
  mr, mrs, ms, mx, dr, drs, st, jr, sr, jnr, snr, fr, br, lt, sgt, cpl, cpt, pvt, pfc, cdr, ltc,
  mgr, rt, hr, mc, md, mhd, hj, hjh, bt, sk, sh, kh, ch, smt, pt, wm, chr, ng, png, tng, sng`);

export const GENERATIONS = setOf('jr, sr, jnr, snr, junior, senior, esq');

/** Degrees and honours that follow a name. */
export const HONOURS = `
  PhD, DPhil, MPhil, PharmD, PsyD, BSc, MSc, DSc, MD, JD, DDS, DMD, DVM, RN, MBA, MPH, CPA, LLB,
  LLM, LLD, MP, MEP, MSP, QC, KC, OBE, MBE, CBE, DBE, KBE, GBE, KCB, KCMG, FRS, FRCS, SJ`;

/** Names that could pass for initials or a numeral. */
export const SHORT_NAMES = setOf(
  'ai, al, an, ed, el, ib, im, in, ip, ng, oh, om, op, oz, ul, ur, vi, xi',
);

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
  [bcfgkpsvz]l, [bcdfgkptvw]r, [bcdgkprstwz]h, s[cfkmnpqtvwz], s[chkpt]r, spl, sch[lmnrw]?,
  [cpt]hr, chl, [dgktz]w, [gk]n, [cdt]z, dm, ts, pf, ll, m[bp], n[dk]`);
