import {
  CHANGED,
  FILLED,
  NEEDS_LOOK,
  reviewCell,
  statusOf,
  reviewText,
} from '../../../src/lists/review/review.js';
import {createRules} from '../../../src/names/rules.js';
import {raw, read} from '../helpers.js';

const rules = createRules({locale: 'en'});

describe('Reviewing a cell', () => {
  const others = {
    formula: ['=sum(a1:a2)', ' =a1', '+cmd', '-ann lee', '@sum(a1)', '=1+1'],
    email: ['ann@example.org', 'ann lee <ann@example.org>'],
    url: ['https://example.org/ann', 'www.example.org', 'example.com'],
    number: ['42', '-1.5', '+44 20 7946 0000', '1e5', '31 jan 2024', 'ab-1234'],
    placeholder: ['n/a', '#N/A', '#REF!', 'NULL', '-', '???'],
    markup: ['<b>ann</b>', 'ann &amp; bob', '\x1b[1mann'],
    garbled: ['josÃ© garcÃ\xada', 'oâ€™neil'],
    'too-long': ['ann '.repeat(200)],
  };
  for (const [kind, texts] of Object.entries(others)) {
    it(`flags and keeps what is ${kind}`, () => {
      for (const text of texts)
        expect(reviewText(rules, text)).toEqual(
          jasmine.objectContaining({after: text, notAName: kind, needsLook: true}),
        );
    });
  }

  it('takes unusual names for names', () => {
    for (const text of [
      'Null',
      'nan',
      'na',
      'j.r.r. tolkien',
      'JOÃO',
      'MÄŠA',
      'ann & bob',
      '王伟',
      'j0hn doe',
    ])
      expect(reviewText(rules, text).notAName).withContext(text).toBeUndefined();
  });

  it('corrects a name, and passes on its warnings', () => {
    expect(reviewText(rules, ' ANN  LEE')).toEqual(
      jasmine.objectContaining({after: 'Ann Lee', needsLook: false}),
    );
    const {needsLook, warnings} = reviewText(rules, 'j0hn doe');
    expect([needsLook, warnings[0].code]).toEqual([true, 'digits']);
  });

  it("formats by the column's part", () => {
    const list = read('first name,last name\nVAN,VAN DER BERG\n');
    expect(
      list.sections[0].nameColumns.map((column) => reviewCell(rules, list, 1, column).after),
    ).toEqual(['Van', 'van der Berg']);
  });

  it('sums up each cell of a list in a byte', () => {
    const list = read(raw('id,name\n1,ann\n2,Ann\n3, \n4,=A1\n5,\xe9\nid,name\n'), {
      encoding: 'UTF-8',
    });
    const status = (_, row) =>
      statusOf(reviewCell(rules, list, row + 1, list.sections[0].nameColumns[0]));
    expect(Array.from({length: list.rowCount - 1}, status)).toEqual([
      FILLED | CHANGED,
      FILLED,
      0,
      FILLED | NEEDS_LOOK,
      FILLED | NEEDS_LOOK,
      FILLED,
    ]);
  });
});
