import {notAPerson} from '../../../../src/lists/layout/cells/not-a-person.js';

const WHOLE = {part: 'full', content: 'whole-names'};

describe('A cell of a name column', () => {
  const others = {
    formula: ['=sum(a1:a2)', ' =a1', '+cmd', '-ann lee', '@sum(a1)', '=1+1'],
    email: [
      'ann@example.org',
      '<ann@example.org>',
      'ann@example.org (ann)',
      'a@example.org; b@example.org',
    ],
    url: [
      'https://example.org/ann',
      'www.example.org',
      'example.com',
      'shop.example.co.uk',
      'example.de',
    ],
    number: ['42', '-1.5', '+44 20 7946 0000', '1e5', '31 jan 2024', 'ab-1234'],
    placeholder: [
      'n/a',
      '#N/A',
      '#REF!',
      'NULL',
      '-',
      '???',
      'unknown',
      'Not Applicable',
      'NA',
      '(none)',
      '[REDACTED]',
      'Keine Angabe',
    ],
    markup: [
      '<b>ann</b>',
      'ann &amp; bob',
      '\x1b[1mann',
      '{"ImportId":"QID1"}',
      "Ram\\'{o}n",
      'Jos\\u00e9 Ruiz',
      'Ann Hall_x000D_',
      'Jos%C3%A9',
      'J=C3=BCrgen',
      '[[Ann Lee]]',
      '[ann](lee)',
      'ANN\\nLEE',
      'Jos<U+00E9>',
    ],
    garbled: [
      'josÃ© garcÃ\xada',
      'oâ€™neil',
      'M√ºller',
      'Jos√©',
      'Ren├⌐e',
      'PaweĹ‚ W',
      'WĂłjcik',
      'MĂĽller',
      'РћР»СЊРіР°',
      'MГјller',
      'Ute Ã–stberg',
      'ÅžULE KAYA',
      'Nguyá»…n',
      'Kate?ina',
      'S\u05bcnchez',
      'Manuel RodrÌ_guez',
      'Jos? Ruiz',
      '?ukasz',
    ],
    undecodable: ['jos\ufffd'],
    'too-long': ['ann '.repeat(200)],
    organisation: [
      'IBM',
      'NASA',
      'ACME LLC',
      'DB Vertrieb GmbH',
      'eBay Inc.',
      'PayPal',
      'AT&T',
      'AC/DC',
      'THE RED LION',
      "St Mary's PTA",
    ],
    'user-name': ['john.smith', 'j.smith', 'ann_lee', 'annlee84', 'CORP\\alee', 'CORP\\ALEE'],
    total: ['TOTAL', 'Grand Total', 'sub-total', 'Gesamt', 'Total members'],
    remark: ['Points Possible', 'JUNIORS:', 'please add your name with the others'],
  };
  for (const [kind, texts] of Object.entries(others)) {
    it(`is left alone as ${kind}`, () => {
      for (const text of texts) expect(notAPerson(text, WHOLE)).withContext(text).toBe(kind);
    });
  }

  it('is taken for a name, however unusual', () => {
    const names = `Null; nan; na; j.r.r. tolkien; JOÃO; MÄŠA; ann & bob; 王伟; j0hn doe; ANNA; Dr.Weber;
      J.Smith; st.john; rose garden; ann summa; DeShawn; TIGER WOODS; THE ANH; ann lee (guest); xolani dlamini; mary table wheel;
      ANN LEE <ann@example.org>; ann lee ann@example.org; LI WU (20231234); jo hall @johall;
      PĂŞCU; Ріта; Сёмин; Åsa; PÄŤKO; Mª José; d´Arc; Ann Lee?; Ann Lee 🌸; Nil; Blank; Gal·la`;
    for (const text of names.split(/;\s+/))
      expect(notAPerson(text, WHOLE)).withContext(text).toBeUndefined();
  });

  it('may be one short word if it holds a part of a name', () => {
    for (const text of ['ANNA\\NINA', 'ABE', 'IBE', 'SUMMA', 'BACON', 'table'])
      expect(notAPerson(text, {part: 'family'}))
        .withContext(text)
        .toBeUndefined();
    expect(notAPerson('3RD', {part: 'suffix'})).toBeUndefined();
  });

  it('is not second-guessed in a column of things that the user chose', () => {
    expect(notAPerson('usb desk lamp', {part: 'full', content: 'things'})).toBeUndefined();
  });
});
