import {
  STRICT,
  edited,
  ods,
  odsCell,
  odsFormula,
  odsRow,
  odsRows,
  rows,
  shared,
  withColumns,
  xlsx,
} from '../lists/formats/workbook/helpers.js';
import GLib from 'gi://GLib?version=2.0';
import {tempDir} from '../support/process.js';
import {MINUTES, clean, convert, differences, libreOffice, python, saved} from './judges.js';

describe('A workbook that another program wrote, once cleaned', () => {
  const names = {
    'Our members!A4': "Ann  O'Neil",
    'Our members!A5': 'Paul Leeds',
    'Our members!A6': 'Leeds',
    'Guests!A2': 'Jürgen',
    'Guests!B2': 'Müller',
    'Guests!A3': 'Jürgen',
    'Guests!B3': 'Müller',
    // A conditional format reads the first of these, so that it keeps its spaces.
    'Guests!A4': 'Anna  Maria',
    'Guests!B4': 'de Vries',
  };
  const results = {
    'Our members!E4': "Dear Ann  O'Neil",
    'Our members!E5': 'Dear Paul Leeds',
    'Our members!E6': 'Dear Leeds',
    'Old!A3': 'Dear Paul Leeds!',
  };
  const [files, summaries] = [{}, {}];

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
      summaries[kind] = await clean(...files[kind]);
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

    it(`comes with a summary of what keeps the old spelling: ${kind}`, () => {
      expect(summaries[kind]).toContain('allowed values for Guests!B2:B3');
      expect(summaries[kind]).toContain('filter on the sheet Guests');
      expect(summaries[kind]).toContain('Guests is protected');
    });

    it(
      `differs in the new cells alone when it gets new columns: ${kind}`,
      async () => {
        const [before] = files[kind];
        const bytes = withColumns(GLib.file_get_contents(before)[1], ['One', 'Two'], () => [
          '=1+1',
          '007',
        ]);
        const after = saved(`split.${before.split('.').at(-1)}`, bytes);
        const columns = (sheet, [one, two], header, lines) => [
          [`${sheet}!${one}${header}`, 'One'],
          [`${sheet}!${two}${header}`, 'Two'],
          ...lines.flatMap((line) => [
            [`${sheet}!${one}${line}`, '=1+1'],
            [`${sheet}!${two}${line}`, '007'],
          ]),
        ];
        const added = Object.fromEntries([
          ...columns('Our members', 'GH', 3, [4, 5, 6, 7]),
          ...columns('Guests', 'DE', 1, [2, 3, 4]),
        ]);
        expect(differences(...(await libreOffice(before, after)))).toEqual(added);
        await python('zip', after);
        // LibreOffice converts an ods file, so that openpyxl can tell the styles that it gave the cells.
        const asXlsx = after.endsWith('.ods')
          ? `${await convert('xlsx', after)}/split.xlsx`
          : after;
        const cells = await python('openpyxl', asXlsx);
        expect(cells['Our members!F3 style'][1]).toBe(true);
        expect(cells['Our members!H3 style']).toEqual(cells['Our members!F3 style']);
        if (asXlsx !== after) return;
        const changed = Object.entries(differences(await python('openpyxl', before), cells));
        expect(
          Object.fromEntries(changed.filter(([key]) => !(key.replace(' style', '') in added))),
        ).toEqual({});
        expect(differences(await python('stored', before), await python('stored', after))).toEqual(
          added,
        );
      },
      2 * MINUTES,
    );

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
  const result = (address, f, text) => `<c r="${address}" t="str">${f}<v>${text}</v></c>`;
  const data = rows(
    [shared(0), shared(1), '<c><v>1</v></c>'],
    ['bob', shared(1), shared(0)],
    [
      result('A3', '<f t="shared" ref="A3:B3" si="0">A1&amp;"!"</f>', 'ann lee!'),
      result('B3', '<f t="shared" si="0"/>', 'cy!'),
    ],
  );
  const options = {strings: [rich, 'cy'], styles: '<fonts><font/></fonts><cellXfs><xf/></cellXfs>'};
  const repeated = odsCell(
    '<text:p><text:span>ann</text:span> lee</text:p>',
    ' table:number-columns-repeated="3"',
  );
  const copies = ['A', 'B'].map((column) => odsFormula(`[.${column}1]&"!"`, 'ann lee!'));
  const books = {
    'zip64.xlsx': xlsx({S: data}, {...options, zip64: true, descriptors: true}),
    'plain.xlsx': xlsx({S: data}, options),
    'strict.xlsx': xlsx({S: data}, {...options, spaces: STRICT, descriptors: true}),
    'open.ods': ods({
      S: odsRows(odsRow([repeated], ' table:number-rows-repeated="2"'), copies),
    }),
  };
  const pair = (name) => [saved(name, books[name]), saved(`new${name}`, change(books[name]))];

  // LibreOffice reads zip64 only since 7.6, and openpyxl does not read strict OOXML.
  for (const name of ['plain.xlsx', 'strict.xlsx', 'open.ods']) {
    it(
      `are what LibreOffice reads in ${name}`,
      async () => {
        const results = {'S!A3': `${texts['S!A1']}!`, 'S!B3': `${texts['S!B1']}!`};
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
