import fc from 'fast-check';
import {read} from '../../helpers.js';
import {check, mutationsOf, survives, textOf} from '../fuzz.js';
import {
  SHEET,
  STRINGS,
  cellsOf,
  edited,
  formula,
  odsCell,
  odsFiles,
  odsRow,
  odsRows,
  rows,
  shared,
  xlsxFiles,
} from './helpers.js';
import {zip} from './zip.js';

const RICH =
  '<r><t>ann </t></r><r><rPr><b/></rPr><t> lee</t></r><rPh sb="0" eb="3"><t>ア</t></rPh>';
const XLSX = xlsxFiles(
  {
    S: rows(
      [shared(0), shared(1), `<c t="inlineStr"><is>${RICH}</is></c>`],
      [shared(1), '<c/>', '<c><v>1</v></c>'],
      ['a', '<c r="H3"><f>A1</f></c>'],
      [formula('SUM(A1:B2)')],
    ),
  },
  {strings: ['bob', RICH]},
);
const ODS = odsFiles({
  S: odsRows(
    odsRow(
      [
        odsCell(
          '<text:p>ann <text:span><text:s/>lee</text:span></text:p><text:p>b</text:p>',
          ' table:number-columns-repeated="3"',
        ),
      ],
      ' table:number-rows-repeated="2"',
    ),
    ['<table:table-cell table:number-columns-repeated="2"/>', 'a'],
    [odsCell('old', ' table:formula="of:=[.A1]"')],
  ),
});
const XML = [
  '<',
  '>',
  '/',
  '"',
  "'",
  '&',
  '<!--',
  '<![CDATA[',
  '</c>',
  '<c>',
  '<row/>',
  '9999999',
  '-1',
  'é',
  ':',
  '</text:p>',
];

describe('A workbook, at random', () => {
  for (const [name, files] of Object.entries({xlsx: XLSX, ods: ODS})) {
    it(`holds any texts in an ${name} file, and keeps the other cells`, () => {
      const file = zip(files);
      const addresses = [...'ABCD'].flatMap((column) =>
        [1, 2, 3].map((line) => `S!${column}${line}`),
      );
      const text = textOf([
        'ann',
        'LEE',
        ' ',
        '\n',
        '\r',
        '\t',
        '&',
        '<',
        ']]>',
        '_x0041_',
        '_x00',
        '41_',
        'ß',
        '𠮷',
        '=',
      ]);
      const before = cellsOf(read(file));
      check(
        fc.property(fc.dictionary(fc.constantFrom(...addresses), text), (texts) => {
          const after = cellsOf(read(edited(file, texts)));
          for (const address of addresses)
            expect(after[address] ?? '').toBe(texts[address] ?? before[address] ?? '');
        }),
      );
    });

    it(`survives damage to the bytes of an ${name} file`, () => {
      const file = zip(files, {zip64: name === 'xlsx', descriptors: true});
      const outcomes = new Set();
      const damage = fc.tuple(fc.nat(file.length - 1), fc.constantFrom(0, 1, 0x7f, 0xff));
      check(
        fc.property(fc.noBias(damage), ([at, byte]) => {
          outcomes.add(survives(file.map((old, i) => (i === at ? byte : old))));
        }),
      );
      expect(outcomes.size).toBe(2);
    });
  }

  for (const [files, member] of [
    [XLSX, SHEET],
    [XLSX, STRINGS],
    [XLSX, 'xl/workbook.xml'],
    [ODS, 'content.xml'],
  ]) {
    it(`survives damage to ${member}`, () => {
      const outcomes = new Set();
      check(
        fc.property(fc.noBias(mutationsOf(files[member], XML)), (xml) => {
          outcomes.add(survives(zip({...files, [member]: xml})));
        }),
      );
      expect(outcomes.size).toBe(2);
    });
  }
});
