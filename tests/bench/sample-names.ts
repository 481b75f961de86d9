// Made-up names for the speed benchmark: syllables, so that hardly any two are the same.
const SYLLABLES = {
  en: 'an bel cor dan el ford gan har ing jen kel ley mor ness ol per rick son ton will',
  de: 'bach berg chen dorf er frie gün hart kö lin mann mül ner rich schä stein ter wald',
  es: 'al ba car dez el fer gar gón jo lu ma nán ño pe quez rí san ta var zá',
  pl: 'an bo cki czyk da go jan ko ła mi now pa ro ski sła to wicz za żu',
  tr: 'ak bı can de er gül han il ka lı met nur oğ öz rım şa tür yıl',
  ru: 'ан ва ге дми ев ин ка ла ми на ов пе ро се та фе',
};
const PARTICLES = {en: 'van', de: 'von', es: 'de la', pl: 'vel', tr: '', ru: 'фон'};
const LOCALES = ['en', 'en', 'en', 'en', 'de', 'de', 'es', 'pl', 'tr', 'ru'];

/** `count` names with their locales: in lower case, in capitals and in title case by turns. */
export function sampleNames(count) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  const syllables = Object.fromEntries(
    Object.entries(SYLLABLES).map(([locale, list]) => [locale, list.split(' ')]),
  );
  return Array.from({length: count}, (_, i) => {
    const locale = LOCALES[below(LOCALES.length)];
    const syllable = () => syllables[locale][below(syllables[locale].length)];
    const word = () => Array.from({length: 2 + below(2)}, syllable).join('');
    const middle = [`${word()} `, `${word()}-`, `${word()[0]}. `, `${PARTICLES[locale]} `];
    const prefix = locale === 'en' ? ['mc', "o'", 'mac'][below(30)] : '';
    const name = `${word()} ${middle[below(16)] ?? ''}${prefix ?? ''}${word()}`.replace('  ', ' ');
    const titled = name.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase());
    // Through JSON, for flat strings like those read from a file.
    const text = JSON.parse(JSON.stringify([name, name.toLocaleUpperCase(locale), titled][i % 3]));
    return {locale, text};
  });
}
