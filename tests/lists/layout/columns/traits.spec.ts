import {valueOf} from '../../../../src/lists/layout/columns/traits.js';
import {affixPart} from '../../../../src/lists/layout/words/affixes.js';

describe('A value', () => {
  const values = {
    notNameShaped: ['ann_lee', '12', 'ann lee!', 'aa bb cc dd ee ff', 'a b c d e f g h ann'],
    organisation: ['Zorba Holdings PLC', 'the godfather', 'the red lion', "mary's zorba"],
    place: ['Peru', 'London', 'Zorba London', 'Victoria Road', 'Zorba-sur-Quux', 'Florida'],
    everydayWord: ['desk', 'anna student', 'river'],
    code: ['PHO', 'Zorba, NV'],
    slug: ['anna-felsbach'],
    sentenceCase: ['Quercus robur'],
    givenAlone: ['ANN', 'anna-lena', 'Иван', 'priya'],
    familyAlone: ['smith', 'van der berg', 'zorba-smith'],
    'givenAndMore wholeShape': [
      'Jack London',
      'Anna zorba',
      'Dr Ann Zorba',
      'Anna West',
      'Zorba, Ann',
    ],
    'wholeShape initials': ['J. Zorba'],
    wholeShape: ['zorba smith', '王伟'],
    '': ['zorba', 'zorba-quux', '北京市', 'van zorba'],
  };
  for (const [traits, texts] of Object.entries(values)) {
    it(`has the traits ${traits || 'of nothing'}`, () => {
      for (const text of texts)
        expect(valueOf(text).traits.join(' ')).withContext(text).toBe(traits);
    });
  }

  it('has its words without initials, particles and titles, unless there are no others', () => {
    expect(['Prof J. van Zorba', 'Van'].map((text) => valueOf(text).words)).toEqual([
      ['zorba'],
      ['van'],
    ]);
  });

  it('says nothing if it is a placeholder or a total', () => {
    expect(['n/a', 'Grand total', '12'].map((text) => valueOf(text).saysNothing)).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('A column of small words', () => {
  const columns = [
    ['Title', ['I', 'V', 'V', 'D'], 'suffix'],
    ['Title', ['Sr.'], 'suffix'],
    ['Title', ['1', '2'], undefined],
    ['Title', [], undefined],
    ['Suffix', ['FRCS'], 'suffix'],
    ['Suffix', [], 'suffix'],
    ['Tussenvoegsel', [], 'particle'],
  ];
  for (const [header, values, part] of columns) {
    it(`under ${header}, with ${values.join(' ') || 'no values'}, holds ${part ?? 'no part'}`, () => {
      expect(affixPart(header, values)).toBe(part);
    });
  }
});
