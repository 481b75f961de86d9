import {problemOf, read} from '../../helpers.js';
import {cellsOf, contentOf, edited, ods, odsCell, odsFiles, odsRow, odsRows} from './helpers.js';
import {touched, unzip, zip} from './zip.js';

const data = (bytes) =>
  contentOf(bytes, 'content.xml', 'table:table').replace(/<table:table-column[^>]*>/g, '');
const p = (xml) => `<text:p>${xml}</text:p>`;
const span = (xml) => `<text:span text:style-name="T1">${xml}</text:span>`;
const NOTE = `<office:annotation>${p('a note')}</office:annotation>`;
const across = (times) => ` table:number-columns-repeated="${times}"`;
const down = (times) => ` table:number-rows-repeated="${times}"`;
const empty = (attributes = '') => `<table:table-cell${attributes}/>`;

describe('Reading an ods workbook', () => {
  const cases = [
    [odsCell(p(`a${span('b')}<text:a>c</text:a>`)), 'abc'],
    [odsCell(p('<text:s/>a <text:s text:c="2"/>b<text:tab/>c<text:line-break/>d')), ' a   b\tc\nd'],
    [odsCell(NOTE + p('a') + '<text:p/>' + p('&lt;b')), 'a\n\n<b'],
    [
      odsCell(
        p(
          '<text:ruby><text:ruby-base>山</text:ruby-base><text:ruby-text>やま</text:ruby-text></text:ruby>',
        ),
      ),
      '山',
    ],
    [odsCell('Dr. ann', ' office:string-value="ann"'), 'ann'],
    [`<table:table-cell>${p('ann')}</table:table-cell>`, 'ann'],
    [empty(' office:value-type="date" office:date-value="2024-01-31"'), '2024-01-31', 'number'],
    [odsCell('ann', ' table:formula="of:=[.B9]"'), 'ann', 'formula'],
    [empty(' table:formula="of:=[.B9]"'), '=B9', 'formula'],
  ];
  for (const [xml, text, fault] of cases) {
    it(`takes ${xml} for ${JSON.stringify(text)}`, () => {
      const table = read(ods({S: odsRow([xml])}));
      expect([table.cell(0, 0), table.faultOf(0, 0)]).toEqual([text, fault]);
    });
  }

  it('makes no rows of a million empty ones, and finds rows in groups', () => {
    const gap = odsRow([empty(across(16_384))], down(1_000_000));
    const last = odsRow([empty(across(26)), '<table:covered-table-cell/>', 'b']);
    const table = read(
      ods({S: odsRows(['a'], gap, `<table:table-row-group>${last}</table:table-row-group>`, gap)}),
    );
    expect(table.rowCount).toBe(2);
    expect(cellsOf(table)).toEqual({'S!A1': 'a', 'S!AB1000002': 'b'});
  });

  it('leaves out hidden sheets, and tables that are not sheets', () => {
    const link = `<table:dde-links><table:table>${odsRow(['c'])}</table:table></table:dde-links>`;
    const table = read(ods({Hidden: odsRow(['a']), S: odsRow(['b'])}, link));
    expect(table.reading).toEqual({extension: 'ods', sheets: ['Hidden', 'S']});
    expect(cellsOf(table)).toEqual({'S!A1': 'b'});
  });

  it('knows the cells that a matrix formula fills', () => {
    const matrix = ' table:formula="of:=[.B1:.B2]" table:number-matrix-rows-spanned="2"';
    const table = read(ods({S: odsRows([odsCell('a', matrix)], ['b'], ['c'])}));
    expect([0, 1, 2].map((row) => table.faultOf(row, 0))).toEqual([
      'formula',
      'formula',
      undefined,
    ]);
  });
});

describe('Writing an ods workbook', () => {
  const cases = [
    [NOTE + p(`ann ${span('<text:s/>lee')}`), 'Ann Lee', NOTE + p(`Ann<text:s/>${span('Lee')}`)],
    [p(span('ann')) + p('lee'), 'Ann\nLee', p(span('Ann')) + p('Lee')],
    [NOTE + p('ann') + p('lee'), 'Ann Lee', NOTE + p('Ann Lee')],
    [p('a'), ' <b>   c\nd', p('<text:s/>&lt;b&gt; <text:s text:c="2"/>c') + p('d')],
  ];
  for (const [before, text, after] of cases) {
    it(`writes ${JSON.stringify(text)} into ${before}`, () => {
      const file = ods({S: odsRow([odsCell(before)])});
      const out = edited(file, {'S!A1': text});
      expect(data(out)).toBe(odsRow([odsCell(after)]));
      expect(touched(file, out)).toEqual(['content.xml']);
    });
  }

  it('splits repeated rows and cells around those that change', () => {
    const [a, x] = [(times) => odsCell('a', across(times)), odsCell('x')];
    const out = edited(ods({S: odsRows(odsRow([a(4)], down(6)), ['z'])}), {
      'S!B3': 'x',
      'S!A4': 'x',
      'S!D4': 'x',
    });
    const same = odsRow([a(4)], down(2));
    expect(data(out)).toBe(odsRows(same, ['a', x, a(2)], [x, a(2), x], same, ['z']));
  });

  it('makes any new text a text cell, also where the row has ended', () => {
    const number = `<table:table-cell office:value-type="float" office:value="1">${p('1')}</table:table-cell>`;
    const file = ods({
      S: odsRow([number, odsCell('b', ' office:string-value="b"'), empty(across(2))]),
    });
    const out = edited(file, {'S!A1': '=1', 'S!B1': 'B', 'S!D1': 'd', 'S!G1': 'g'});
    expect(data(out)).toBe(odsRow(['=1', 'B', empty(), 'd', empty(across(2)), 'g']));
  });

  it('empties a cell but for its comment', () => {
    const out = edited(ods({S: odsRow([odsCell(NOTE + p('a'))])}), {'S!A1': ''});
    expect(data(out)).toBe(odsRow([`<table:table-cell>${NOTE}</table:table-cell>`]));
  });

  it('keeps to the document’s prefixes', () => {
    const files = odsFiles({S: odsRow(['a'])});
    const xml = files['content.xml'].replace(
      /(?<=[</ ]| xmlns:)(office|table|text)(?=[:=])/g,
      '$1X',
    );
    const out = edited(zip({...files, 'content.xml': xml}), {'S!C1': ' c'});
    expect(cellsOf(read(out))).toEqual({'S!A1': 'a', 'S!C1': ' c'});
    expect(unzip(out)['content.xml'].text).not.toMatch(/[</ ](?:office|table|text):/);
  });

  it('declares the prefix of text if the document has not', () => {
    const files = odsFiles({S: odsRow([empty(' office:value-type="float" office:value="1"')])});
    const xml = files['content.xml'].replace(/ xmlns:text="[^"]*"/, '');
    const out = edited(zip({...files, 'content.xml': xml}), {'S!A1': 'a'});
    expect(data(out)).toContain(
      '<table:table-cell xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" ',
    );
  });

  it('refuses to write under a merged cell, or what XML cannot hold', () => {
    const file = ods({
      S: odsRow([odsCell('a', ' table:number-columns-spanned="2"'), '<table:covered-table-cell/>']),
    });
    expect(problemOf(() => edited(file, {'S!B1': 'b'}))).toEqual({
      code: 'fixed-cell',
      address: 'S!B1',
      obstacle: 'merged',
    });
    expect(problemOf(() => edited(file, {'S!A1': 'a\x01'})).obstacle).toBe('text');
  });
});
