import {evidenceOf} from '../../../../src/lists/layout/columns/evidence.js';
import {contextOf, featuresOf} from '../../../../src/lists/layout/columns/features.js';
import {learntOdds} from '../../../../src/lists/layout/words/letters.js';

/** Of the first column. A slash in `text` ends a line. */
function features(text) {
  const [headers, ...rows] = text.split('/').map((line) => line.split(','));
  const table = headers.map((header, i) =>
    evidenceOf(
      i,
      header,
      rows.map((row) => row[i]),
      learntOdds(),
    ),
  );
  return featuresOf(table[0], table, contextOf(table, false));
}

describe('A feature', () => {
  // Each has tables whose first column has the feature, and tables whose first column lacks it.
  const tables = {
    sharedWord: [['/kreis zorba/kreis quux'], ['/kreis zorba/quux', '/ann smith/john smith']],
    code: [
      ['Zq/PHO', 'Name/PHO/zorba'],
      ['Middle name/b', 'Name,Surname/PHO,lee'],
    ],
    pairedHeader: [
      ['Surname,Name/lee,ann', 'Name,Surname/ann,lee', 'First,Last/ann,lee', 'Name,Surname/ann,'],
      [
        'Name,Full name/ann,ann lee',
        'Surname,Surname/lee,doe',
        'Name,Last/ann,lee',
        'Surname,Name/lee,1/doe,2',
        'Name,Surname/a,1/b,2/c,3/d,4',
      ],
    ],
    namePartHeader: [
      ['Surname/lee', 'First,Last/ann,lee'],
      ['First/ann', 'Name,Surname/ann,lee'],
    ],
    clearOverFewValues: [['Surname/lee', 'Name,Surname/ann,lee'], ['Name/ann']],
    besideGivenNames: [
      ['Zq,Zr/zorba,ann'],
      ['Zq,City/zorba,ann', 'Zq,Id,Zr/zorba,1,ann', 'Zq/ann'],
    ],
    madeOfTwoCells: [
      ['Zq,Zr,Zs/ann lee,ann,lee'],
      ['Zq,Zr,Zs/ann lee,ann,doe', 'Zq,Zr,Zs/ann,ann,ann', 'Zq,Zr,Zs/ann lee,ann,/tom ray,tom,doe'],
    ],
    nameAmongPeople: [
      ['Name,Email/ann,1', 'Card name,Email/ann,1'],
      ['Zq,Email/ann,1', 'Name,Id/ann,1'],
    ],
    nameAmongThings: [['Name,SKU/ann,1'], ['Zq,SKU/ann,1', 'Name,Id/ann,1']],
    plainList: [['/ann'], ['Name/ann', ',/ann,1']],
  };
  for (const [name, [having, lacking]] of Object.entries(tables)) {
    it(`${name} is found where it applies, and nowhere else`, () => {
      for (const text of [...having, ...lacking])
        expect(features(text)[name] > 0)
          .withContext(text)
          .toBe(having.includes(text));
    });
  }
});
