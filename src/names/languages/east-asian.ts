import {entriesOf, setOf} from './language.js';

const INITIAL = '(?:chh?|[szkpt]h|hs|ts|tz|sz|ng|kk|tt|pp|ss|jj|[b-df-hj-np-tv-xz])?';
const VOWEL = '(?!ean)(?:[yw]?[aeiouüŏŭ]{1,3}|y)';
const FINAL = '(?:ng|ck|rn|rng|[bghklmnprtwy])?';

/** One syllable of Korean or Chinese, in any of the usual romanisations. */
export const SYLLABLE = new RegExp(`^${INITIAL}${VOWEL}${FINAL}$`);

const PINYIN = `(?:${entriesOf(`
  [jqx](?:i(?:a|e|u|ao|an|n|ang|ng|ong)?|u(?:e|an|n)?), [bpmdtnl]i(?:e|ao|an|n|ng|u|ang)?,
  (?:[zcs]h?|r)i, (?:[zcs]h?|[bpmfdtnlgkhrwy])?(?:a|ai|ao|an|ang|e|ei|en|eng|ou|ong), [bpmfwy]o,
  (?:[zcs]h?|[bpmfdtnlgkhrwy])u(?:a|o|ai|i|an|n|ang)?, y(?:in?|ing|ue), [ln][vü]e?, er`).join(
  '|',
)})`;
const KOREAN =
  '(?:ch|sh|[bdghjkmnprst])?(?:y?eo|y?ae|eu|ui|y?oo|ee|y?[aou]|you|i|ye|w[aoi]|woo)(?:ng|[klmn])?';

/** One syllable of pinyin or of Korean. Far fewer Western names pass for one than for a `SYLLABLE`. */
export const STRICT_SYLLABLE = new RegExp(`^(?:${PINYIN}|${KOREAN})$`);

/** A name in pinyin: `Wang`, `Xiaoming`. */
export const PINYIN_NAME = new RegExp(`^${PINYIN}{1,2}$`);

/** Syllables without a vowel. In pinyin, v stands for ü. */
export const VOWELLESS_SYLLABLES = setOf('lv, nv, ng, sz, tsz, tz');

/** Common Korean and Chinese family names. */
export const EAST_ASIAN_FAMILY_NAMES = setOf(`
  ahn, an, bae, baek, ban, bong, byun, cha, chae, chan, chang, chao, chen, cheng, cheung,
  chiang, chiu, cho, choe, choi, chou, chow, chu, chun, chung, fung, go, gwon, ha, han, heo, ho,
  hong, hsiao, hsieh, hsu, hu, huang, hung, hwang, im, ip, jang, jeon, jeong, jin, jo, joo,
  jung, kang, ki, kim, ko, koo, kuo, kwak, kwok, kwon, lai, lam, lau, lee, leung, li, liang,
  liao, lien, lim, lin, liu, lo, lu, ma, mak, mao, min, moon, mun, na, nam, ng, noh, oh, paik,
  pak, park, poon, rhee, ri, roh, ryu, seo, seok, shim, shin, sim, sohn, son, song, su, suh,
  sun, sung, tan, tang, teng, tsai, tsang, tse, tseng, tsui, tung, wang, wong, woo, wu, xu,
  yang, yeh, yeo, yeung, yi, yim, yoo, yoon, yu, yuen, yun, zhang, zhao, zhou, cai, cao, cui,
  dai, deng, ding, dong, duan, fan, fang, feng, fu, gao, gong, gu, guo, hao, he, hou, jia, jiang,
  kong, lei, luo, lv, lü, lyu, meng, pan, peng, qi, qian, qin, qiu, ren, shao, shen, shi, tao, tian,
  wei, xia, xiao, xie, xiong, xue, yan, yao, ye, yin, yuan, zeng, zheng, zhong, zhu, zou`);

/** Words, as written abroad without their marks, that show a name to be Vietnamese. */
export const VIETNAMESE_NAMES = setOf(`
  anh, bui, quoc, dang, dinh, doan, duong, ho, hoang, huu, huynh, le, luong, luu, ly, minh, ngo, ngoc,
  nguyen, nguyễn, pham, phan, phung, thanh, thi, tran, trinh, truong, vo, vu, vuong`);
