import {languageOfNames} from '../../../../src/lists/review/language/names-language.js';
import {results, reviewers} from '../helpers.js';

/** Each given name with two of the family names. */
function people(given, family) {
  const families = family.split(',');
  return given
    .split(',')
    .flatMap((one, i) => [i, i + 3].map((at) => `${one} ${families[at % families.length]}`));
}
const TURKISH = people(
  'AYŞE,MEHMET,FATMA,MUSTAFA,ZEYNEP,HÜSEYİN,EMİNE,İBRAHİM,HATİCE,BURAK',
  'YILMAZ,KAYA,DEMİR,ŞAHİN,ÇELİK,YILDIZ,ÖZTÜRK,AYDIN,ARSLAN,SARIKAYA',
);
const DUTCH = people(
  'jan,pieter,marieke,sjoerd,anneke,kees,wouter,femke,joost,maaike',
  'van dijk,de vries,hoekstra,van der meulen,de jong,jansen,van den broek,dijkstra,de groot,huizinga',
);
const AMERICAN = people(
  'john,mary,tyrone,jennifer,carlos,wei,michael,priya,bill,ashley',
  'smith,garcia,nguyen,johnson,miller,kowalski,rossi,williams,schmidt,brown',
);
const list = (names, header = 'Full name') => [header, ...names].join('\n');

describe('The language of a list', () => {
  it('is told by its names, in any case', () => {
    expect([TURKISH, DUTCH].map((names) => languageOfNames(names, 'en'))).toEqual(['tr', 'nl']);
  });

  it('is not told by a mixed list, or by a few names', () => {
    const halves = [...TURKISH.slice(0, 7), ...AMERICAN];
    for (const names of [AMERICAN, halves, TURKISH.slice(0, 5), []])
      expect(languageOfNames(names, 'de')).toBeUndefined();
  });

  it('leaves a more exact locale of that language', () => {
    expect(languageOfNames(DUTCH, 'nl_BE')).toBeUndefined();
  });

  it('is not Turkish if the names lack its letters', () => {
    const ascii = TURKISH.map((name) => name.normalize('NFD').replace(/\p{M}/gu, ''));
    expect(languageOfNames(ascii, 'en')).toBeUndefined();
  });

  it('gives what that locale gives', () => {
    for (const [names, locale] of [
      [TURKISH, 'tr'],
      [DUTCH, 'nl'],
    ])
      expect(results(list(names))).toEqual(results(list(names), {locale, isChosen: true}));
    expect(results(list(TURKISH))).toContain('Burak Sarıkaya');
  });

  it('is told in vCards that name no country', () => {
    const cards = DUTCH.map((name) => `BEGIN:VCARD\nVERSION:3.0\nFN:${name}\nEND:VCARD\n`);
    expect(reviewers(cards.join(''))[0].namesLocale).toBe('nl');
  });

  it('gives way to a chosen language, and to a country column', () => {
    const localeOf = (text, options) => reviewers(text, options)[0].namesLocale;
    expect(localeOf(list(DUTCH))).toBe('nl');
    expect(localeOf(list(DUTCH), {isChosen: true})).toBeUndefined();
    expect(
      localeOf(
        list(
          DUTCH.map((name) => `${name};Belgium`),
          'Full name;Country',
        ),
      ),
    ).toBeUndefined();
  });
});
