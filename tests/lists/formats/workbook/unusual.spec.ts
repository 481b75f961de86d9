import {read} from '../../helpers.js';
import {
  SHEET,
  STRINGS,
  cellsOf,
  contentOf,
  edited,
  encryptedEntry,
  inline,
  ods,
  odsCell,
  odsFiles,
  odsRow,
  odsRows,
  rows,
  shared,
  xlsx,
  xlsxFiles,
} from './helpers.js';
import {unzip, zip} from './zip.js';

const changed = (files, name, from, to) => zip({...files, [name]: files[name].replace(from, to)});

/** Reads `ann` in A1 and `bob` in A2, and changes the second. */
function itIsCleaned(kind, file) {
  it(`is read and changed with ${kind}`, () => {
    expect(cellsOf(read(file))).toEqual({'S!A1': 'ann', 'S!A2': 'bob'});
    expect(cellsOf(read(edited(file, {'S!A2': 'Bob'})))).toEqual({'S!A1': 'ann', 'S!A2': 'Bob'});
  });
}

describe('A valid but unusual xlsx workbook', () => {
  const files = xlsxFiles({S: rows(['ann'], ['bob'])});
  const at = (address, text) => inline(text).replace('<c', `<c r="${address}"`);
  const [ann, bob] = [at('A1', 'ann'), at('A2', 'bob')];
  const withData = (data) => xlsx({S: data});
  const cases = {
    'a sheet without a part': changed(
      files,
      'xl/workbook.xml',
      '<sheets>',
      '$&<sheet name="M" r:id=""/>',
    ),
    'a namespace called r on a row': changed(files, SHEET, /<row/g, '$& xmlns:r="urn:r"'),
    'another program’s attributes': changed(
      files,
      SHEET,
      /<c/g,
      '$& xmlns:x="urn:x" x:t="s" x:r="Z9"',
    ),
    'rows out of order': withData(`<row r="2">${inline('bob')}</row><row r="1">${ann}</row>`),
    'cells of two lines in one row': withData(`<row r="1">${ann}${bob}</row>`),
    'a row in two pieces': withData(
      `<row r="2"><c r="A2"/></row><row r="1">${ann}</row><row r="2">${bob}</row>`,
    ),
    'a wrong number on a row': withData(`<row r="7">${ann}</row><row>${bob}</row>`),
    'inline strings without a type': changed(files, SHEET, / t="inlineStr"/g, ''),
    'empty parts for strings and styles': zip({...files, [STRINGS]: '', 'xl/styles.xml': ''}),
    'a picture that is there twice': zip([
      ...Object.entries(files),
      ['a.png', 'a'],
      ['a.png', 'b'],
    ]),
  };
  for (const [kind, file] of Object.entries(cases)) itIsCleaned(kind, file);

  it('places a row without a number by its cells, so that a table’s header is where it says', () => {
    const table = {name: 'T', ref: 'A3:A5', columns: ['name']};
    const data = rows([at('A3', 'name')], [at('A4', 'ann')], ['bob']);
    const book = read(xlsx({S: {data, table}}));
    expect(cellsOf(book)).toEqual({'S!A3': 'name', 'S!A4': 'ann', 'S!A5': 'bob'});
    expect([0, 1].map((row) => book.faultOf(row, 0))).toEqual(['placeholder', undefined]);
  });

  it('is written in order once it changes, with the heights of its rows', () => {
    const data = `<row r="3" ht="9"/><row r="1" ht="8">${at('B1', 'b')}${ann}</row>`;
    expect(
      contentOf(edited(withData(data), {'S!B1': 'B'}), SHEET, 'sheetData').replace(
        / t="inlineStr"|<\/?(?:is|t)>/g,
        '',
      ),
    ).toBe('<row ht="8" r="1"><c r="A1">ann</c><c r="B1">B</c></row><row ht="9" r="3"></row>');
  });

  it('leaves a shared string to its other users when its rows are out of order', () => {
    const data = `<row r="2">${shared(0)}</row><row r="1">${shared(0)}</row>`;
    const out = edited(xlsx({S: data}, {strings: ['ann']}), {'S!A2': 'Ann'});
    expect(cellsOf(read(out))).toEqual({'S!A1': 'ann', 'S!A2': 'Ann'});
  });
});

describe('A valid but unusual ods workbook', () => {
  const files = odsFiles({S: odsRows(['ann'], ['bob'])});
  const content = (from, to) => changed(files, 'content.xml', from, to);
  const foreign = files['content.xml']
    .replace(' office:version', ' xmlns:x="urn:x"$&')
    .replace(/<table:table-cell/g, '$& x:value-type="float" x:number-columns-repeated="2"');
  const cases = {
    'a macro library that has a password': changed(
      files,
      'META-INF/manifest.xml',
      '</manifest:manifest>',
      `${encryptedEntry('Basic/A/content.xml')}$&`,
    ),
    'members that differ in case': zip({
      'Content.xml': '<a/>',
      ...files,
      'a.svg': 'a',
      'A.svg': 'A',
    }),
    'a namespace called formula': content(/<table:table-cell/g, '$& xmlns:formula="urn:x"'),
    'another program’s attributes': zip({...files, 'content.xml': foreign}),
  };
  for (const [kind, file] of Object.entries(cases)) itIsCleaned(kind, file);

  for (const name of ['rect', 'custom-shape', 'g', 'caption', 'frame']) {
    it(`keeps the text of a draw:${name} apart from the cell’s`, () => {
      const shape = `<draw:${name}><text:p> keep me</text:p></draw:${name}>`;
      const file = ods({S: odsRow([odsCell(`${shape}<text:p>ann${shape} lee</text:p>`)])});
      expect(cellsOf(read(file))).toEqual({'S!A1': 'ann lee'});
      const {text} = unzip(edited(file, {'S!A1': 'Ann Lee'}))['content.xml'];
      expect(text).toContain(`${shape}<text:p>Ann${shape}<text:s/>Lee</text:p>`);
    });
  }

  it('keeps a line break and the formatting around it', () => {
    const lines = (a, b) => `<text:p><text:span>${a}<text:line-break/>${b}</text:span></text:p>`;
    const out = edited(ods({S: odsRow([odsCell(lines('ann', 'tom'))])}), {'S!A1': 'Ann\nTom'});
    expect(unzip(out)['content.xml'].text).toContain(lines('Ann', 'Tom'));
  });
});
