import {read} from '../../helpers.js';
import {formula, inline, ods, odsCell, odsRow, rows, xlsx} from './helpers.js';

function itExports(cases, fileOf) {
  for (const [xml, text, isText = false] of cases) {
    it(`gives ${JSON.stringify(text)} for ${xml}`, () => {
      expect(read(fileOf(xml)).exportCell(0, 0)).toEqual({text, isText});
    });
  }
}

describe('A cell of an xlsx workbook, for export', () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/><numFmt numFmtId="165" formatCode="00000"/></numFmts>' +
    `<cellXfs>${[0, 22, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
  const number = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
  itExports(
    [
      [inline('-5'), '-5', true],
      [number(-5), '-5'],
      [number('0.30000000000000004'), '0.3'],
      [number('1.5E3'), '1500'],
      [number('123456789012345678'), '123456789012345678'],
      [number(45322, 1), '2024-01-31'],
      [number(2958465, 1), '9999-12-31'],
      [number(45322.75, 1), '2024-01-31 18:00:00'],
      [number(0.5, 1), '12:00:00'],
      [number(1.5, 2), '36:00:00'],
      [number(1067, 3), '01067'],
      ['<c t="d"><v>2024-01-31T09:30:00.000Z</v></c>', '2024-01-31 09:30:00'],
      ['<c t="b"><v>1</v></c>', 'TRUE'],
      ['<c t="e"><v>#N/A</v></c>', '#N/A'],
      [formula('B9', 'ann'), 'ann', true],
      ['<c><f>B9</f><v></v></c>', '', true],
      [`<c/>${inline('b')}`, '', true],
    ],
    (xml) => xlsx({S: rows([xml])}, {styles}),
  );
});

describe('A cell of an ods workbook, for export', () => {
  const cell = (type, name, value, shown) =>
    `<table:table-cell office:value-type="${type}" office:${name}="${value}"><text:p>${shown}</text:p></table:table-cell>`;
  itExports(
    [
      [odsCell('-5'), '-5', true],
      [cell('currency', 'value', '1234.5', '1.234,50 €'), '1234.5'],
      [cell('float', 'value', '1067', '01067'), '01067'],
      [cell('date', 'date-value', '2024-01-31T00:00:00', '31.01.24'), '2024-01-31'],
      [cell('date', 'date-value', '2024-01-31T09:30:00', '31.01.24'), '2024-01-31 09:30:00'],
      [cell('time', 'time-value', 'PT36H00M05S', '36:00'), '36:00:05'],
      [cell('boolean', 'boolean-value', 'false', 'FALSCH'), 'FALSE'],
      ['<table:table-cell table:formula="of:=[.B9]"/>', '', true],
    ],
    (xml) => ods({S: odsRow([xml])}),
  );
});
