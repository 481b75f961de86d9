import {localeOf} from '../../../../src/lists/layout/cells/countries.js';
import {read} from '../../helpers.js';

describe('The locale of a row', () => {
  const cases = {
    Country: {
      'nl-NL':
        'NL; nld; NED; Netherlands; the netherlands; Nederland; Holland; Pays-Bas; NL - Netherlands',
      'nl-BE': 'BE; Belgium; België; Belgique; Belgian',
      'tr-TR': 'TUR; Turkey; TÜRKİYE; Turkiye',
      'en-GB': 'UK; U.K.; GBR; Scotland; United Kingdom',
      'de-DE': 'DEU; Deutschland; Germany (DE)',
      'es-SV': 'SV',
      'el-GR': 'Ελλάδα',
      'ja-JP': '日本',
      'und-CH': 'Switzerland; Suisse',
    },
    Nationality: {tr: 'Turkish', nl: 'Dutch', 'en-US': 'American', 'fr-FR': 'française'},
    Language: {sv: 'SV; swe; Swedish; svenska; Schwedisch', 'pt-BR': 'pt_BR', de: 'ger; Deutsch'},
  };
  for (const [header, tags] of Object.entries(cases)) {
    it(`is read from a value under ${header}`, () => {
      for (const [tag, values] of Object.entries(tags))
        for (const value of values.split('; '))
          expect(localeOf(value, {header})).withContext(value).toBe(tag);
    });
  }

  it('is not made up', () => {
    for (const value of ['', 'n/a', 'Atlantis', '42', 'x-y', 'a'.repeat(999)])
      expect(localeOf(value, {header: 'Country'}))
        .withContext(value)
        .toBeUndefined();
  });

  it('comes from the column that says most, and only if its values fit', () => {
    const origin = (text) => read(text).sections[0].originColumn?.index;
    expect(origin('Name,Language,Country,Nationality\nann lee,en,NL,Turkish')).toBe(3);
    expect(origin('Name,Language,BillingCountry\nann lee,en,NL')).toBe(2);
    expect(origin('Name,State\nann lee,DE')).toBeUndefined();
    expect(origin('Name,Language\nann lee,JavaScript')).toBeUndefined();
    expect(origin('1,ann lee,DE,Italy\n2,john doe,CA,Spain')).toBe(3);
  });
});
