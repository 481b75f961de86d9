import {anyOf, setOf} from './language.js';

/** Legal forms that are also names: Sá, As, Sas, Asa. */
export const NAME_LIKE_FORMS = setOf('sa, as, se, sas, asa, spa, ans, sia, sci, epp, ky, ry, sasu');

/** Abbreviations in the names of firms that could pass for words. */
export const FIRM_ABBREVIATIONS = setOf('uk, usa, eu, uae, nz, emea, apac, ict');

/** The same, but they are words too. */
export const WORD_LIKE_ABBREVIATIONS = setOf('us, it');

/** Family names after which two letters are initials, as in `Smith AG` and `Ivanov S.A.` */
export const FAMILY_NAME_BEFORE_INITIALS = anyOf(`
  smith, jones, williams, brown, taylor, davies, davis, wilson, evans, thomas, johnson, roberts,
  walker, wright, robinson, thompson, white, hughes, edwards, green, hall, wood, harris, lewis,
  martin, jackson, clarke?, miller, moore, anderson, lee, king, baker, young, allen, scott, doe,
  kim, park, chen, wang, zhang, liu, nguyen, patel, singh, kumar, khan, .+[oe]va?, .+sk[iya]+,
  .+enko`);

/** After a word such as Church or Bank, these show that it is no family name. */
export const OF = setOf(`
  of, for, für, der, des, de, del, du, di, do, da, van, voor, zu, the`);

export const ARTICLES = setOf('la, le, les, el, los, las');
export const BEFORE_ARTICLE = setOf('pour, sur, à, et, para, por, en, y');

export const AND = setOf('and, und, et, y, e, en');

/** What follows the `&` in the name of a firm. */
export const AND_COMPANY = setOf(`
  co, company, son, sons, daughters, sohn, söhne, söner, partner, zonen, zn, fils, frères, figli,
  hijos, hermanos, filhos`);
