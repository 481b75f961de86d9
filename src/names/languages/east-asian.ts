import {setOf} from './language.js';

const INITIAL = '(?:chh?|[szkpt]h|hs|ts|tz|sz|ng|kk|tt|pp|ss|jj|[b-df-hj-np-tv-xz])?';
const VOWEL = '(?!ean)(?:[yw]?[aeiouüŏŭ]{1,3}|y)';
const FINAL = '(?:ng|ck|rn|rng|[bghklmnprtwy])?';

/** One syllable of Korean or Chinese, in any of the usual romanisations. */
export const SYLLABLE = new RegExp(`^${INITIAL}${VOWEL}${FINAL}$`);

/** Common Korean and Chinese family names. */
export const EAST_ASIAN_FAMILY_NAMES = setOf(`
  ahn, an, bae, baek, ban, bong, byun, cha, chae, chan, chang, chao, chen, cheng, cheung,
  chiang, chiu, cho, choe, choi, chou, chow, chu, chun, chung, fung, go, gwon, ha, han, heo, ho,
  hong, hsiao, hsieh, hsu, hu, huang, hung, hwang, im, ip, jang, jeon, jeong, jin, jo, joo,
  jung, kang, ki, kim, ko, koo, kuo, kwak, kwok, kwon, lai, lam, lau, lee, leung, li, liang,
  liao, lien, lim, lin, liu, lo, lu, ma, mak, mao, min, moon, mun, na, nam, ng, noh, oh, paik,
  pak, park, poon, rhee, ri, roh, ryu, seo, seok, shim, shin, sim, sohn, son, song, su, suh,
  sun, sung, tan, tang, teng, tsai, tsang, tse, tseng, tsui, tung, wang, wong, woo, wu, xu,
  yang, yeh, yeo, yeung, yi, yim, yoo, yoon, yu, yuen, yun, zhang, zhao, zhou`);

/** Words, as written abroad without their marks, that show a name to be Vietnamese. */
export const VIETNAMESE_NAMES = setOf(`
  anh, bui, dang, dinh, doan, duong, ho, hoang, huu, huynh, le, luong, luu, ly, minh, ngo, ngoc,
  nguyen, nguyễn, pham, phan, phung, thanh, thi, tran, trinh, truong, vo, vu, vuong`);
