import {formula, rows, xlsxFiles} from '../lists/formats/workbook/helpers.js';
import {zip} from '../lists/formats/workbook/zip.js';
import {MINUTES, clean, convert, differences, libreOffice, python, saved} from './judges.js';

const number = (value) => `<c><v>${value}</v></c>`;
const PEOPLE = [
  ['ANNA  TESTWOOD', 10],
  ['bruno quill ', 20],
  ['Clara Marrowby', 30],
];
const NAMES = {'Members!A2': 'Anna  Testwood', 'Members!A3': 'Bruno Quill '};
const LABELS = {
  'Members!C2': 'Dear Anna  Testwood, 10',
  'Members!C3': 'Dear Bruno Quill , 20',
  'Members!C6': 'Dear Anna  Testwood, 10!',
};

/** Each has a result that only the file holds, or that LibreOffice 7.4 cannot calculate. */
const irreplaceable = (line, paid) => [
  formula(`IF(A${line}="","",IF(E${line}="",NOW(),E${line}))`, 45300 + line),
  formula(`_xlfn.XLOOKUP(A${line},Bank!A:A,Bank!B:B)`, paid),
  formula(`CLUBRATE(A${line})`, 12.5),
];

function club(calculation, more = () => []) {
  const members = PEOPLE.map(([name, paid], i) => [
    name,
    formula(`SUMIF(Bank!A:A,A${i + 2},Bank!B:B)`, paid),
    formula(`"Dear "&A${i + 2}&", "&B${i + 2}`, `Dear ${name}, ${paid}`),
    formula(`LEN(A${i + 2})`, name.length),
    ...more(i + 2, paid),
  ]);
  const totals = [
    '<c/>',
    formula('SUM(B2:B4)', 60),
    formula('C2&"!"', `Dear ${PEOPLE[0][0]}, 10!`),
  ];
  const bank = rows(
    ['Description', 'Amount'],
    ...PEOPLE.map(([name, paid]) => [name, number(paid)]),
  );
  const files = xlsxFiles(
    {
      Members: rows(['Name', 'Paid', 'Label', 'Length'], ...members, [], totals),
      Bank: {data: bank, state: 'hidden'},
    },
    {
      workbook: `<calcPr ${calculation}/>`,
      styles: '<fonts><font/></fonts><cellXfs><xf/></cellXfs>',
    },
  );
  // LibreOffice shows stored text results only in a file that it takes to be from Excel.
  const schemas = 'http://schemas.openxmlformats.org/officeDocument/2006';
  const link = `<Relationship Id="app" Type="${schemas}/relationships/extended-properties" Target="docProps/app.xml"/>`;
  return zip({
    ...files,
    '_rels/.rels': files['_rels/.rels'].replace('</', `${link}</`),
    'docProps/app.xml': `<Properties xmlns="${schemas}/extended-properties"><Application>Microsoft Excel</Application></Properties>`,
  });
}

async function cleaned(before) {
  const after = before.replace('club.', 'cleaned.');
  await clean(before, after);
  return [before, after];
}

describe('The value of every formula, once a workbook is cleaned,', () => {
  const changes = {...NAMES, ...LABELS};
  for (const calculation of ['iterate="1"', 'iterate="1" calcMode="manual"']) {
    it(
      `is as it was but for repeated names, shown and stored, with ${calculation}`,
      async () => {
        const files = await cleaned(saved('club.xlsx', club(calculation, irreplaceable)));
        const shown = await libreOffice(...files);
        expect(shown[1]).toEqual(
          jasmine.objectContaining({'Members!F2': '10', 'Members!G2': '12.5', 'Members!B6': '60'}),
        );
        expect(differences(...shown)).toEqual(changes);
        const stored = await Promise.all(files.map((path) => python('stored', path)));
        expect(stored[1]['Members!E2']).toBe('45302');
        expect(differences(...stored)).toEqual(changes);
      },
      2 * MINUTES,
    );
  }

  it(
    'is as it was but for repeated names in an ods file',
    async () => {
      const folder = await convert('ods', saved('club.xlsx', club('calcMode="manual"')));
      expect(differences(...(await libreOffice(...(await cleaned(`${folder}/club.ods`)))))).toEqual(
        changes,
      );
    },
    2 * MINUTES,
  );

  it(
    'is what LibreOffice finds when it calculates anew',
    async () => {
      const [, after] = await cleaned(saved('club.xlsx', club('')));
      const [kept, calculated] = await libreOffice(after, await python('forget', after));
      expect(calculated['Members!B6']).toBe('60');
      expect(calculated).toEqual(kept);
    },
    2 * MINUTES,
  );
});
