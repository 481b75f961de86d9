import {
  STRICT,
  edited,
  ods,
  odsCell,
  odsRow,
  odsRows,
  rows,
  shared,
  xlsx,
} from '../lists/formats/workbook/helpers.js';
import {tempDir} from '../support/process.js';
import {clean, convert, differences, libreOffice, python, saved} from './judges.js';

const MINUTES = 60_000;

describe('A workbook that another program wrote, once cleaned', () => {
  const names = {
    'Our members!A4': "Ann O'Neil",
    'Our members!A5': 'Paul Leeds',
    'Our members!A6': 'Leeds',
    'Guests!A2': 'Jürgen',
    'Guests!B2': 'Müller',
    'Guests!A3': 'Jürgen',
    'Guests!B3': 'Müller',
  };
  const results = {
    'Our members!E4': "Dear Ann O'Neil",
    'Our members!E5': 'Dear Paul Leeds',
    'Our members!E6': 'Dear Leeds',
    'Old!A3': 'Dear Paul Leeds!',
  };
  const files = {};

  beforeAll(async () => {
    const dir = tempDir();
    await python('make', dir);
    const sources = {
      'xlsx of openpyxl': `${dir}/club.xlsx`,
      'xlsx of LibreOffice': `${await convert('xlsx', `${dir}/club.xlsx`)}/club.xlsx`,
      'ods of LibreOffice': `${await convert('ods', `${dir}/club.xlsx`)}/club.ods`,
    };
    for (const [kind, before] of Object.entries(sources)) {
      files[kind] = [before, before.replace('club.', 'cleaned.')];
      await clean(...files[kind]);
    }
  }, 5 * MINUTES);

  for (const kind of ['xlsx of openpyxl', 'xlsx of LibreOffice', 'ods of LibreOffice']) {
    it(
      `differs for LibreOffice in the names and what is made of them: ${kind}`,
      async () => {
        expect(differences(...(await libreOffice(...files[kind])))).toEqual({...names, ...results});
      },
      2 * MINUTES,
    );

    it(`is a sound zip file of well-formed XML, with few members changed: ${kind}`, async () => {
      const members = await Promise.all(files[kind].map((path) => python('zip', path)));
      const changed = Object.keys(differences(...members));
      expect(changed.length).toBeGreaterThan(0);
      for (const name of changed)
        expect(name).toMatch(/^content\.xml$|(?:sheet\d|Strings|workbook)\.xml$/);
    });

    if (kind.startsWith('xlsx')) {
      it(`differs for openpyxl in the names alone: ${kind}`, async () => {
        const cells = await Promise.all(files[kind].map((path) => python('openpyxl', path)));
        expect(differences(...cells)).toEqual(names);
      });
    }
  }
});

describe('Awkward texts in awkward cells', () => {
  const texts = {
    'S!A1': 'Ann  Lee',
    'S!B1': ' <b>&Łukasz 𠮷 ',
    'S!C1': '=1+1',
    'S!E1': '007',
    'S!A2': 'two\nlines',
    'S!B2': null,
  };
  const change = (bytes) => edited(bytes, {...texts, 'S!B2': ''});
  const rich = '<r><rPr><b/></rPr><t xml:space="preserve">ann </t></r><r><t>lee</t></r>';
  const result = (address, f) => `<c r="${address}" t="str">${f}<v>old</v></c>`;
  const data = rows(
    [shared(0), shared(1), '<c><v>1</v></c>'],
    ['bob', shared(1), shared(0)],
    [
      result('A3', '<f t="shared" ref="A3:B3" si="0">LEN(A1)</f>'),
      result('B3', '<f t="shared" si="0"/>'),
    ],
    ['<c t="str"><f t="array" ref="A4:B4">UPPER(C1:D1)</f><v>1</v></c>', '<c t="str"><v></v></c>'],
  );
  const options = {strings: [rich, 'cy'], styles: '<fonts><font/></fonts><cellXfs><xf/></cellXfs>'};
  const repeated = odsCell(
    '<text:p><text:span>ann</text:span> lee</text:p>',
    ' table:number-columns-repeated="3"',
  );
  const lengths = ['A', 'B'].map((column) =>
    odsCell('old', ` table:formula="of:=LEN([.${column}1])"`),
  );
  const matrix = odsCell(
    'old',
    ' table:formula="of:=UPPER([.C1:.D1])" table:number-matrix-columns-spanned="2" table:number-matrix-rows-spanned="1"',
  );
  const books = {
    'zip64.xlsx': xlsx({S: data}, {...options, zip64: true, descriptors: true}),
    'plain.xlsx': xlsx({S: data}, options),
    'strict.xlsx': xlsx({S: data}, {...options, spaces: STRICT, descriptors: true}),
    'open.ods': ods({
      S: odsRows(odsRow([repeated], ' table:number-rows-repeated="2"'), lengths, [
        matrix,
        odsCell('<text:p/>'),
      ]),
    }),
  };
  const pair = (name) => [saved(name, books[name]), saved(`new${name}`, change(books[name]))];

  // LibreOffice reads zip64 only since 7.6, and openpyxl does not read strict OOXML.
  for (const name of ['plain.xlsx', 'strict.xlsx', 'open.ods']) {
    it(
      `are what LibreOffice reads in ${name}`,
      async () => {
        const results = {'S!A3': '8', 'S!B3': '14', 'S!A4': '=1+1'};
        expect(differences(...(await libreOffice(...pair(name))))).toEqual({...texts, ...results});
      },
      2 * MINUTES,
    );
  }

  it('are what openpyxl reads', async () => {
    const cells = await Promise.all(pair('zip64.xlsx').map((path) => python('openpyxl', path)));
    expect(differences(...cells)).toEqual(texts);
  });
});
