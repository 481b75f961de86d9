import {read} from '../../helpers.js';
import {bold, cellsOf, formula, inline, plain, rows, shared, xlsx, xlsxFiles} from './helpers.js';
import {zip} from './zip.js';

describe('Reading an xlsx workbook', () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="d/m/yy h:mm"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/></numFmts>' +
    '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>';
  const cases = [
    [shared(0), 'ann lee'],
    [shared(1), '山田'],
    [`<c t="inlineStr"><is>${bold('ann')}\n ${plain(' lee')}</is></c>`, 'ann lee'],
    [inline('o&apos;neil &amp; &#233;&#x1F600; <![CDATA[<&>]]><!-- <t> -->'), "o'neil & é😀 <&>"],
    [inline('a_x000D_\r\nb_x005F_x0041_'), 'a\r\nb_x0041_'],
    [`<c s = '0' x='a>"b' t = 'str'><v>ann</v></c>`, 'ann'],
    [inline('&name;'), '\ufffd', 'undecodable'],
    ['<c><v>1.5</v></c>', '1.5', 'number'],
    ['<c s="1"><v>45322</v></c>', '2024-01-31', 'number'],
    ['<c s="2"><v>45322.75</v></c>', '2024-01-31 18:00:00', 'number'],
    ['<c s="3"><v>45322</v></c>', '45322', 'number'],
    ['<c t="b"><v>0</v></c>', 'FALSE', 'number'],
    [formula('B9', 'ann'), 'ann', 'formula'],
    ['<c><f>B9</f></c>', '=B9', 'formula'],
  ];
  for (const [xml, text, fault] of cases) {
    it(`takes ${xml} for ${JSON.stringify(text)}`, () => {
      const texts = ['ann lee', '<t>山田</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh>'];
      const table = read(xlsx({S: rows([xml])}, {strings: texts, styles}));
      expect([table.cell(0, 0), table.faultOf(0, 0)]).toEqual([text, fault]);
    });
  }

  it('counts days from 1904 where the workbook does', () => {
    const options = {styles, workbook: '<workbookPr date1904="1"/>'};
    expect(read(xlsx({S: rows(['<c s="1"><v>1</v></c>'])}, options)).cell(0, 0)).toBe('1904-01-02');
  });

  it('places cells by their addresses, or else by their order, and skips empty rows', () => {
    const data = `<row r="3"><c r="AB3" t="str"><v>a</v></c>${inline('b')}</row><row><c s="1"/></row>${rows(['c'])}`;
    const table = read(xlsx({S: data}));
    expect(cellsOf(table)).toEqual({'S!AB3': 'a', 'S!AC3': 'b', 'S!A5': 'c'});
    expect([table.rowCount, table.cellCount(0), table.line(1)]).toEqual([2, 29, 5]);
  });

  it('knows the cells that an array formula fills from those below it', () => {
    const first = '<c t="str"><f t="array" ref="A1:A2">SORT(B1:B2)</f><v>a</v></c>';
    const table = read(xlsx({S: rows([first], ['<c t="str"><v>b</v></c>'], ['c'])}));
    expect([0, 1, 2].map((row) => table.faultOf(row, 0))).toEqual([
      'formula',
      'formula',
      undefined,
    ]);
  });

  it('names the kind of file by its content', () => {
    const files = xlsxFiles({S: ''});
    const types = files['[Content_Types].xml'].replace('sheet.main', 'sheet.macroEnabled.main');
    const kinds = [files, {...files, '[Content_Types].xml': types}];
    expect(kinds.map((kind) => read(zip(kind)).reading.extension)).toEqual(['xlsx', 'xlsm']);
  });
});
