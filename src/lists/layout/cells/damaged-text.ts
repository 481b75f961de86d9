// Text that another program has marked up, escaped or garbled. Another case would make it harder to repair.
import {garbledLettersOf} from '../../../names/text/garbled.js';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({source}) => source).join('|'), 'u');

const MARKUP = anyOf(
  /<\/?[a-zA-Z][^<>@]*>/u,
  /&(?:[a-zA-Z]{2,8}|#\d+|#[xX][\da-fA-F]+);/u,
  // JSON, TeX and templates; Markdown and wikis.
  /[{}]|```|\[\[|\]\(|\*\*\S|^\[\s*["']/u,
  // The escapes of programming languages and TeX, of spreadsheets, of addresses and of mail.
  /\\(?:[uU][\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{2}|['"`^~=.])|\S\\[nrt](?!\p{Ll})/u,
  /_[xX][\da-fA-F]{4}_|<U\+[\dA-F]{4}>|%[\dA-F]{2}|=[C-F][\dA-F]|=\?[\w-]+\?/u,
  // Control codes, such as the one that starts a terminal's colours.
  /(?![\t-\r\x85])\p{Cc}/u,
);

// In UTF-8 an accented letter is two or three bytes. Read in a code page, each becomes a character.
const GARBLED = anyOf(
  // In most code pages, one of them is a symbol: `M√ºller`, `Ren├⌐e`, `Ã©`.
  /\p{L}[\x80-\x84\x86-\x9f¢-©¬¯-³¶¸¹¼-¾×÷ˆ˘˛˜˝†-‡‰€∀-◿]|[\x80-\x84\x86-\x9f¢-©¬¯-³¶¸¹¼-¾√-∫⌐-◿]\p{L}/u,
  // Beyond the pairs that `garbledLettersOf` knows: `â€™`, `Nguyá»…n`, `JosÃ`, `PaweĹ`, `MГјller`.
  /â€|á[º»]|Ã[¡®¿…™]|Ã[\xa0\xad]\p{Ll}|\p{Ll}[ÃÂÄÅĂĹ]|[a-zA-Z][ГДЕ][Ё-Џё-џҐґ№]/u,
  // A Hebrew, Arabic or Thai sign on a Latin letter.
  /[a-zA-Z](?=\p{M})[\u0591-\u06ed\u0e31-\u0e4e]/u,
  // A letter that did not fit the encoding: `Kate?ina`, `Jos? Ruiz`, `RodrÌ_guez`.
  /\p{Ll}[À-Þ]_|\?\p{L}|\p{L}\?+ \p{L}/u,
);

const MAY_BE_GARBLED = /[?\x80-\uffff]/;

export const hasMarkup = (text: string): boolean => MARKUP.test(text);
export const isGarbled = (text: string): boolean =>
  MAY_BE_GARBLED.test(text) && (GARBLED.test(text) || garbledLettersOf(text) !== undefined);
