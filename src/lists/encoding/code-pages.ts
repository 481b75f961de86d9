export interface CodePage {
  readonly name: string;
  /** The languages for which Windows saves text in it. */
  readonly languages: string;
  /** Spelling that is possible in the page's letters but rare in its languages, in lower case. */
  readonly rare?: RegExp;
  /** For East Asian pages, the bytes of words in everyday characters, which come first in them. */
  readonly everyday?: RegExp;
  /** Few programs write it, so it needs better evidence than the others. */
  readonly uncommon?: boolean;
}

const WESTERN = new RegExp(
  [
    '[ðþý]',
    'ø[áéíóúýa]|[aei]ø|iæ$|œ[^iu]',
    '^[èìò].|è[aeiouáíkn](?!e)|[aeo]è[aeiou]|ì.|ù[aáoíi]',
    '[êû]$|ê[aoid]|û[^clmnrt]',
    'ñ(?![aeiouáéíóú])|ã(?![oe])|õ(?!e)|ï$',
    '[ªº].|...[ªº]',
  ].join('|'),
  'u',
);

/** The first is the default: the page of English, and of most languages without one here. */
export const CODE_PAGES: readonly CodePage[] = [
  {name: 'windows-1252', languages: '', rare: WESTERN},
  {
    name: 'windows-1250',
    languages: 'bs cs hr hu pl ro sk sl sq sr',
    rare: /ń[aeiouáéíóú]|[ĺŕ](?:[aeiou]|$)|^[ĺŕ]|[aeiou]ŕ|ă[oe]|ř[^aeiouáéíěůkšmt]|[^aeiouyáéíóúýěůrnlšv]č[^aeiouáéíěů]|ő[e]s|ý[^cčmrsšktvz]|ý.*[ýţđçöü]|[ţđçöü].*ý|[aeiou]đ[aeiu]n|đl/u,
  },
  {name: 'windows-1254', languages: 'az tr', rare: /^ğ|[^aeıioöuü]ğ|[àáãåæèéêëìíïñòóôõøùúÿ]/u},
  {
    name: 'windows-1257',
    languages: 'et lt lv',
    rare: /[ćęłńóśźżåæøéįųą]|^[ņļ]|ļ[^aeiuāēīūņ]|[^aeiouāēīūėynlrš]č[^aeiuāēīūė]/u,
  },
  {
    name: 'windows-1251',
    languages: 'be bg kk ky mk mn ru sr tg uk',
    rare: /^[ъыь]|[аеиоуыэюя][ъыь]|[^аеёиоуыэюяіїє]й|[жшчщ][ыэ]|..[^аеиоу]э|^[^аеёиоуыэюяіїєър]{3,}$|[ђѓѕќџ]/u,
  },
  {
    name: 'windows-1253',
    languages: 'el',
    rare: /ς.|σ$|[ΐΰ]|[βγδζθκλμξπτφχψ]$|[άέήίόύώ].*[άέήίόύώ]/u,
  },
  {name: 'windows-1255', languages: 'he yi', rare: /[ךםןףץ].|.[כמנצ]$|\p{M}/u},
  {name: 'windows-1256', languages: 'ar fa ur', rare: /[ةى].|\p{M}|[à-ÿ]/u},
  {
    name: 'windows-1258',
    languages: 'vi',
    uncommon: true,
    rare: /[äåæçëïñöøü]|[^aeiouyâêôăơư]\p{M}/u,
  },
  {name: 'windows-874', languages: 'th', rare: /^[ะาำๅๆ]|[เแโใไ](?:$|[^ก-ฮ])|[ฃฅฦ๏๚๛]/u},
  {name: 'CP932', languages: 'ja', everyday: /^(?:[\x81-\x83\x88-\x98].|[@-~])*$/},
  {name: 'GBK', languages: 'zh', everyday: /^(?:[\xa1\xa3\xb0-\xd7][\xa1-\xfe]|[@-~])*$/},
  {name: 'CP949', languages: 'ko', everyday: /^(?:[\xa1\xb0-\xc8][\xa1-\xfe]|[@-~])*$/},
  {name: 'Big5', languages: 'zh', everyday: /^(?:[\xa1\xa4-\xc6].|[@-~])*$/},
  {name: 'macintosh', languages: '', uncommon: true, rare: WESTERN},
  {name: 'CP850', languages: '', uncommon: true, rare: WESTERN},
];

/** Languages in which what `rare` finds in Western text is everyday spelling. */
export const UNUSUAL_WESTERN = ['fo', 'is'];
