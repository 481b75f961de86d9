import {encode, problemOf, read} from '../../helpers.js';
import {
  SHEET,
  STRICT,
  STRINGS,
  bold,
  cellsOf,
  contentOf,
  edited,
  formula,
  inline,
  plain,
  rows,
  shared,
  xlsx,
  xlsxFiles,
} from './helpers.js';
import {touched, unzip, zip} from './zip.js';

const sheetData = (bytes) => contentOf(bytes, SHEET, 'sheetData');
const strings = (bytes) => contentOf(bytes, STRINGS, 'sst');

describe('Writing an xlsx workbook', () => {
  const people = {S: rows([shared(0), shared(0)], [shared(0)], [shared(1)])};
  const book = xlsx(people, {strings: ['leeds', 'ann']});

  it('rewrites a shared string in its place when all its users change alike', () => {
    const out = edited(book, {'S!A3': 'Ann'});
    expect(touched(book, out)).toEqual([STRINGS]);
    expect(strings(out)).toBe('<si><t>leeds</t></si><si><t>Ann</t></si>');
  });

  it('leaves a shared string to its other users', () => {
    const out = edited(book, {'S!A1': 'Leeds', 'S!A2': 'Leeds'});
    expect(sheetData(out)).toBe(rows([shared(2), shared(0)], [shared(2)], [shared(1)]));
    expect(unzip(out)[STRINGS].text).toContain(
      'uniqueCount="3"><si><t>leeds</t></si><si><t>ann</t></si><si><t>Leeds</t></si></sst>',
    );
  });

  it('gives a shared string several results', () => {
    const texts = {'S!A1': '', 'S!B1': 'Leeds', 'S!A2': 'LEEDS'};
    const out = edited(book, texts);
    expect(cellsOf(read(out))).toEqual({'S!B1': 'Leeds', 'S!A2': 'LEEDS', 'S!A3': 'ann'});
    expect(strings(out)).not.toContain('leeds');
  });

  it('counts the users on a hidden sheet', () => {
    const sheets = {S: rows([shared(0)]), H: {data: rows([shared(0)]), state: 'hidden'}};
    const out = edited(xlsx(sheets, {strings: ['ann']}), {'S!A1': 'Ann'});
    expect(cellsOf(read(out, {sheet: 'H'}))).toEqual({'H!A1': 'ann'});
  });

  const kept = (text) => `<t xml:space="preserve">${text}</t>`;
  const phonetic = (from, to) => `<rPh sb="${from}" eb="${to}"><t>ア</t></rPh>`;
  const runs = [
    [bold('ann') + plain('-lee'), 'Ann-Lee', bold('Ann') + plain('-Lee')],
    [
      plain('  ') + bold('ann') + plain('   lee'),
      'Ann Lee',
      `${bold('Ann')}<r>${kept(' Lee')}</r>`,
    ],
    [bold('ann') + plain('&#45;Lee'), 'Ann-Lee', bold('Ann') + plain('&#45;Lee')],
    [bold('weiß') + plain('bach'), 'WEISSBACH', bold('WEISS') + plain('BACH')],
    [`<t>  山田</t>${phonetic(0, 1)}${phonetic(2, 4)}`, '山田', `<t>山田</t>${phonetic(0, 2)}`],
    ['<t>a</t>', '<&> _x0041_\r\x01', '<t>&lt;&amp;&gt; _x005F_x0041__x000D__x0001_</t>'],
    ['<t/>', ' a', kept(' a')],
  ];
  for (const [before, text, after] of runs) {
    it(`writes ${JSON.stringify(text)} into ${before}`, () => {
      const cell = (xml) => `<c t="inlineStr"><is>${xml}</is></c>`;
      const file = xlsx({S: rows([cell(before), shared(0)])}, {strings: [before]});
      const out = edited(file, {'S!A1': text, 'S!B1': text});
      expect(sheetData(out)).toBe(rows([cell(after), shared(0)]));
      expect(strings(out)).toBe(`<si>${after}</si>`);
    });
  }

  it('makes any new text a text cell, in the style that the cell had or would have', () => {
    const data = '<row r="1" spans="2:3"><c r="B1" s="5"><v>1</v></c><c r="C1" s="6"/></row>';
    const file = xlsx({S: {data, before: '<cols><col min="5" max="6" style="7"/></cols>'}});
    const out = edited(file, {'S!A1': '=A2', 'S!B1': '2', 'S!C1': 'c', 'S!E1': 'e'});
    const cell = (attributes, text) => inline(text).replace('<c', `<c ${attributes}`);
    const cells = [
      cell('r="A1"', '=A2'),
      cell('r="B1" s="5"', '2'),
      cell('r="C1" s="6"', 'c'),
      cell('r="E1" s="7"', 'e'),
    ];
    expect(sheetData(out)).toBe(`<row r="1">${cells.join('')}</row>`);
  });

  it('gives a new cell its row’s style before its column’s', () => {
    const data = `<row s="3" customFormat="1">${inline('a')}</row>`;
    const file = xlsx({S: {data, before: '<cols><col min="1" max="9" style="7"/></cols>'}});
    expect(sheetData(edited(file, {'S!B1': 'b'}))).toContain('<c r="B1" s="3"');
  });

  it('takes a table’s header and totals for no names', () => {
    const table = {name: 'T', ref: 'A1:A3', columns: ['name'], totals: 1};
    const book = read(xlsx({S: {data: rows(['name'], ['ann'], ['sum']), table}}));
    expect([0, 1, 2].map((row) => book.faultOf(row, 0))).toEqual([
      'placeholder',
      undefined,
      'placeholder',
    ]);
  });

  it('refuses to write over a formula or a table’s header, under a merged cell, or too much', () => {
    const table = {name: 'T', ref: 'A1:A2', columns: ['name']};
    const after = '<mergeCells><mergeCell ref="B2:C2"/></mergeCells>';
    const file = xlsx({S: {data: rows(['name', formula('1')], ['ann']), after, table}});
    const obstacle = (address, text = 'x') =>
      problemOf(() => edited(file, {[address]: text}))?.obstacle;
    expect(['S!A1', 'S!B1', 'S!C2', 'S!A2', 'S!B2'].map((address) => obstacle(address))).toEqual([
      'table-label',
      'formula',
      'merged',
      undefined,
      undefined,
    ]);
    expect(obstacle('S!A2', 'x'.repeat(32_768))).toBe('text');
  });

  const eachPart = (change) => (files) =>
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, change(xml, name)]));
  const dialects = {
    'prefixed names': eachPart((xml) =>
      xml.replace(/<(\/?)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x='),
    ),
    'UTF-16': eachPart((xml) => encode(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'UTF-16BE')),
    'a code page': eachPart((xml) => encode(xml.replace('UTF-8', 'ISO-8859-1'), 'ISO-8859-1')),
    'white space': eachPart((xml) => xml.replace(/(?<=>)(?=<)/g, '\r\n  ')),
    'escaped member names': (files) =>
      Object.entries(files).map(([name, xml]) => [
        name.replace('sheet1', 'é 1'),
        xml.replace('worksheets/sheet1', 'worksheets/é%201'),
      ]),
    'odd member names': (files) =>
      Object.entries(files).map(([name, xml]) => [name.toUpperCase().replaceAll('/', '\\'), xml]),
  };
  for (const [name, change] of Object.entries(dialects)) {
    it(`keeps to ${name}, in strict OOXML`, () => {
      const sheets = {S: rows([shared(0), shared(0), 'é', formula('A1', 'josé')])};
      const file = zip(change(xlsxFiles(sheets, {strings: ['josé'], spaces: STRICT})));
      const out = edited(file, {'S!A1': 'Łukasz', 'S!C1': 'É', 'S!E1': 'new'});
      expect(Object.values(cellsOf(read(out)))).toEqual(['Łukasz', 'josé', 'É', 'Łukasz', 'new']);
      const written = touched(file, out).map((member) => unzip(out)[member].text);
      expect(written.filter((xml) => !xml.includes('encoding="UTF-8"'))).toEqual([]);
      if (name === 'prefixed names') expect(written.join('')).not.toMatch(/<\/?\w+[ />]/);
    });
  }
});
