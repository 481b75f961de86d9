// The words that show how a name divides and that the casing rules have no use for. All are in lower
// case and without accents or dots, as `keyOf` gives them.
import {setOf} from '../languages/language.js';

/** They begin a family name and keep their capital, so the tables of particles lack some. */
export const FAMILY_PREFIXES = setOf(`
  st, ste, saint, sainte, san, santa, mc, mac, nic, mhic, ni, ui, ua, o, fitz, ait, ould,
  oulad, ag, ben, bar, al, el, le, la, lo, li, di, dal, dalla, dalle, della, delle, dello, dela,
  delos, vander, vanden, vande, te, van, von, de, del, da, du`);

/** They make one name, given or family, with the next word: `Abdul Rahman`. */
export const JOINS_NEXT = setOf(
  'abd, abdul, abdel, abdal, abdur, abdus, abdoul, abdol, abu, abou, عبد, ابو',
);

/** The prefixes that are never a middle name. The `o` is `Ó`. */
export const ONLY_PREFIXES = setOf('st, ste, mc, mhic, o, ui, ua, ould, vander, vanden, vande');

/** Before a particle they are part of a German family name: `Graf von Stauffenberg`. */
export const NOBLE_RANKS = setOf(
  'graf, grafin, freiherr, freifrau, freiin, prinz, prinzessin, furst, furstin, ritter, edler',
);

/** "Son of" and "daughter of", before the father's name: `Ahmad bin Ismail`, `Priya d/o Raman`. */
export const BEFORE_FATHER = setOf(`
  bin, binti, binte, bint, ibn, bt, bte, anak, s/o, d/o, w/o, a/l, a/p, a/k, ap, ferch, verch`);

/** The same, after it: `Heydər oğlu`. */
export const AFTER_FATHER = setOf(`
  oglu, ogly, ogli, o'g'li, qizi, kizi, kyzy, uulu, uly, оглы, огли, кызы, кизи, улы, уулу`);

/** An East Slavic middle name, made of the father's: `Ivanovich`, `Сергеевна`. */
export const PATRONYMIC = /(?:[oe]v[iy]t?ch|[oei]vna|ichna|[оеі]вич|[оеі]вна|ьич|ична)$/;

/** They join two family names: `Ortega y Gasset`. */
export const FAMILY_CONJUNCTIONS = setOf('y, i, e');

/** The joining words that stand between two people. The others begin a remark, such as `née`. */
export const BETWEEN_PEOPLE = setOf(`
  and, or, with, und, oder, u, et, ou, en, y, e, ed, i, o, a, ac, og, och, eller, ja, un, ir, es, si,
  ve, veya, ile, və, eta, agus, dan, va, in, oraz, και, и, или, і, та, або, feat, ft, featuring, vs,
  versus`);

/** After a whole name they tell one generation from another, as `Jr.` does. */
export const MORE_GENERATIONS = setOf('filho, fils, pere, ml, младшии, старшии');

/** Titles that go with a given name: `Sir Elton`. */
export const TITLES_OF_GIVEN_NAMES = setOf('sir, dame, sister, dom, dona');

export const VIETNAMESE_FAMILY_NAMES = setOf(`
  nguyen, tran, le, pham, hoang, huynh, phan, vu, vo, dang, bui, do, ho, ngo, duong, ly, dinh, doan,
  truong, trinh, luong, luu, vuong, phung, dao, ta`);

export const VIETNAMESE_SYLLABLE =
  /^(?:ngh?|[cgknpt]h|tr|qu|[bcdghklmnprstvx])?[aeiouy]{1,3}(?:ng|[cn]h|[cmnpt])?$/;

/** Chinese and Korean family names of two characters. */
export const TWO_CHARACTER_FAMILY_NAMES = setOf(`
  欧阳, 歐陽, 司马, 司馬, 诸葛, 諸葛, 上官, 司徒, 东方, 東方, 夏侯, 皇甫, 尉迟, 尉遲, 公孙, 公孫, 慕容, 令狐,
  长孙, 長孫, 宇文, 端木, 南宫, 南宮, 남궁, 황보, 제갈, 선우, 독고, 사공, 서문`);

export const TWO_SYLLABLE_FAMILY_NAMES = setOf('ouyang, sima, zhuge, shangguan, situ, namgung');

/** The commonest Japanese family names that do not have two characters. */
export const JAPANESE_FAMILY_NAMES = setOf(`
  佐々木, 長谷川, 五十嵐, 久保田, 大久保, 小笠原, 佐久間, 小野寺, 宇佐美, 林, 森`);

// The names that the table was learnt from have few Hungarians, and few Slavs in their own script.

export const MORE_GIVEN_NAMES = setOf(`
  agnes, aniko, eniko, erzsebet, eszter, ildiko, ilona, judit, katalin, krisztina, margit, orsolya,
  piroska, reka, tunde, zsofia, zsuzsa, zsuzsanna, arpad, bela, dezso, endre, erno, ferenc, geza,
  gyorgy, gyula, imre, istvan, janos, jeno, jozsef, kalman, karoly, lajos, mihaly, miklos, sandor,
  александр, алексеи, анатолии, андреи, борис, валерии, василии, виктор, владимир, володимир,
  дмитрии, дмитро, евгении, иван, іван, игорь, константин, лев, максим, микола, михаил, николаи,
  олег, олександр, павел, петр, сергеи, сергіи, тарас, федор, юрии, алина, анастасия, анна, валентина,
  галина, екатерина, елена, ирина, ірина, людмила, марина, мария, наталья, нина, оксана, олена, ольга,
  полина, светлана, татьяна, юлия`);

export const FAMILY_NAME_ENDING = /(?:[ое]ва?|[иы]на?|[сц]ь?к(?:ии|ая|а|ои)|ко|[ую]к|швили|дзе)$/;
