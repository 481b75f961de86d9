import {problemOf, read} from '../../../helpers.js';
import {
  SHEET,
  cellsOf,
  contentOf,
  formula,
  inline,
  ods,
  odsCell,
  odsRow,
  odsRows,
  rows,
  withColumns,
  xlsx,
} from '../helpers.js';
import {touched, unzip} from '../zip.js';

const split = (file, onNote) =>
  withColumns(file, ['Given', 'Family'], (name) => [...name.split(' '), ''].slice(0, 2), onNote);
/** The cells that the file gains. It checks that the others stay. */
function addedTo(file) {
  const [before, after] = [file, split(file)].map((bytes) => cellsOf(read(bytes)));
  expect(after).toEqual(jasmine.objectContaining(before));
  return Object.fromEntries(Object.entries(after).filter(([address]) => !(address in before)));
}

describe('New columns', () => {
  for (const [name, make] of Object.entries({
    xlsx: (...data) => xlsx({S: rows(...data), Empty: ''}),
    ods: (...data) => ods({S: odsRows(...data), Empty: ''}),
  })) {
    it(`come after the last that any row uses in an ${name} file, and are text`, () => {
      const file = make(
        ['Name', 'Town'],
        ['ann lee', 'York'],
        ['=1 007', 'Hull', 'late'],
        ['cher', 'Bath'],
      );
      expect(addedTo(file)).toEqual({
        ...{'S!D1': 'Given', 'S!E1': 'Family', 'S!D2': 'ann', 'S!E2': 'lee'},
        ...{'S!D3': '=1', 'S!E3': '007', 'S!D4': 'cher'},
      });
      const table = read(split(file));
      expect([3, 4].map((column) => table.exportCell(2, column).isText)).toEqual([true, true]);
      expect(table.faultOf(2, 3)).toBeUndefined();
    });

    it(`have no headers in an ${name} file that has none`, () => {
      expect(Object.keys(addedTo(make(['ann lee'], ['bob doe'])))).toEqual([
        'S!B1',
        'S!C1',
        'S!B2',
        'S!C2',
      ]);
    });
  }
});

describe('New columns in an xlsx workbook', () => {
  const people = rows(['Name'], ['ann lee']);

  it('have headers in their neighbour’s style, and are within the sheet’s dimension', () => {
    const header = `<row spans="1:2">${inline('Name').replace('<c', '<c s="3"')}<c s="9"/></row>`;
    const out = split(
      xlsx({S: {data: rows(header, ['ann lee']), before: '<dimension ref="A1"/>'}}),
    );
    expect(contentOf(out, SHEET, 'sheetData').match(/<row[^>]*>|<c [^>]*>/g)).toEqual([
      ...[
        '<row>',
        '<c s="3" t="inlineStr">',
        '<c s="3" t="inlineStr">',
        '<c r="C1" s="3" t="inlineStr">',
      ],
      ...['<row>', '<c t="inlineStr">', '<c r="B2" t="inlineStr">', '<c r="C2" t="inlineStr">'],
    ]);
    expect(unzip(out)[SHEET].text).toContain('<dimension ref="A1:C2"/>');
  });

  it('come after merged cells, and are refused if there is no room', () => {
    const merging = (range) =>
      xlsx({S: {data: people, after: `<mergeCells><mergeCell ref="${range}"/></mergeCells>`}});
    expect(Object.keys(addedTo(merging('C2:D2')))).toEqual(['S!E1', 'S!F1', 'S!E2', 'S!F2']);
    expect(problemOf(() => split(merging('A2:XFC2')))).toEqual({
      code: 'no-room-for-columns',
      sheet: 'S',
    });
  });

  it('leave a table as it is, and the user is told', () => {
    const file = xlsx({S: {data: people, table: {name: 'T', ref: 'A1:A2', columns: ['Name']}}});
    const notes = [];
    expect(
      touched(
        file,
        split(file, (note) => notes.push(note)),
      ),
    ).toEqual([SHEET]);
    expect(notes).toEqual([{code: 'outside-table', places: ['S'], count: 1}]);
  });

  it('name a formula that reads them, which keeps its result', () => {
    const file = xlsx({
      S: rows(
        ['Name', 'Filled', 'Length'],
        ['ann lee', formula('COUNTA(D2:Z2)', 0), formula('LEN(A2)', 7)],
      ),
    });
    const notes = [];
    expect(cellsOf(read(split(file, (note) => notes.push(note))))['S!B2']).toBe('0');
    expect(notes).toEqual([{code: 'reads-new-text', places: ['S!B2'], count: 1}]);
  });
});

describe('New columns in an ods workbook', () => {
  const bold = (text) => odsCell(text, ' table:style-name="B"');
  const empty = (times) => `<table:table-cell table:number-columns-repeated="${times}"/>`;

  it('split repeated cells and rows, are declared, and have headers in their neighbour’s style', () => {
    const twice = odsRow(['ann lee', empty(9)], ' table:number-rows-repeated="2"');
    const out = split(ods({S: odsRows([bold('Name'), empty(9)], twice)}));
    const header = (text) =>
      `<table:table-cell table:style-name="B" office:value-type="string"><text:p>${text}</text:p></table:table-cell>`;
    const row = ['ann lee', 'ann', 'lee', empty(7)];
    expect(contentOf(out, 'content.xml', 'table:table')).toBe(
      '<table:table-column/><table:table-column table:number-columns-repeated="2"/>' +
        odsRows([bold('Name'), header('Given'), header('Family'), empty(7)], row, row),
    );
  });
});
