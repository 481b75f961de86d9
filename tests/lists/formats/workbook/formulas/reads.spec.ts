import {read} from '../../../helpers.js';
import {
  edited,
  escaped,
  formula,
  notesOn,
  ods,
  odsFormula,
  odsRows,
  rows,
  xlsx,
} from '../helpers.js';

const PEOPLE = [
  ['name', 'town'],
  ['ann', 'leeds'],
  ['bob', 'york'],
];
const CHANGE = {"Jo's list!A2": 'Ann'};
const [LIST, OPEN_LIST] = ["'Jo''s list'!", "$'Jo''s list'."];

const keepsSpaces = (file) => read(file).keepsSpaces(1, 0);
/** The first cells of the sheet F whose results depend on the change. */
const dependentIn = (file) =>
  (notesOn(file, CHANGE)['old-results'] ?? []).map((cell) => cell.slice(2));

function book(data, names = {}, after = '') {
  const table = {name: 'People', ref: 'A1:B3', columns: PEOPLE[0]};
  const defined = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${text}</definedName>`,
  );
  const workbook = `<definedNames>${defined.join('')}</definedNames>`;
  return xlsx({"Jo's list": {data: rows(...PEOPLE), table, after}, F: data, Z: ''}, {workbook});
}

describe('A formula in an xlsx workbook', () => {
  const reading = [
    ...['A2', '$A$2', 'B3:A1', 'A:A', '2:2', `A1:INDEX(${LIST}B:B,2)`].map(
      (area) => `LEN(${LIST}${area})`,
    ),
    ...[
      "'JO''S LIST:Z'!A2",
      'Unknown',
      'INDIRECT("x")',
      `OFFSET(${LIST}C1,1,-2)`,
      `SUM(1,(2+{3;4})*-${LIST}A2%)`,
    ],
    ...['People[]', 'People[name]', 'People[[#This Row],[name]:[town]]', `[1]!RATE(${LIST}A2)`],
    ...[
      '_xlfn.LET(_xlpm.x,C1,OFFSET(_xlpm.x,1,1))',
      '__xludf.DUMMYFUNCTION("QUERY(A:B)")',
      '1)+Z!A1',
      '('.repeat(9999),
    ],
  ];
  const notReading = [
    ...['A3', 'B2', 'B:C', '3:9', 'A3:B99', '#REF!'].map((area) => `LOG10(${LIST}${area})`),
    ...[
      'Z!A2',
      '[1]Z!A2',
      "'[1]Jo list'!A2",
      'A2',
      'People[town]',
      `IF(TRUE,"""${LIST}A2",1.5E+3)`,
      'IFERROR(#N/A,#REF!)',
    ],
    ...[
      '[1]!RATE("x")',
      `ROW(${LIST}A2)-1`,
      'SUM(OFFSET(A1,0,0,4,1))',
      'SUM(A1:INDEX(A:A,4))',
      'IF(A1,,)',
    ],
  ];
  const fileWith = (text, names) => book(rows([], [formula(text)]), names);

  for (const [texts, reads] of [
    [reading, true],
    [notReading, false],
  ]) {
    it(
      reads
        ? 'keeps the spaces of a cell that it may read, and depends on it'
        : 'leaves any other cell free',
      () => {
        expect(texts.filter((text) => keepsSpaces(fileWith(text)) !== reads)).toEqual([]);
        expect(
          texts.filter((text) => dependentIn(fileWith(text)).length !== Number(reads)),
        ).toEqual([]);
      },
    );
  }

  it('reads what a defined name stands for', () => {
    const names = {
      Names: `${LIST}$A$2:$A$3`,
      Towns: `${LIST}$B:$B`,
      Both: 'Towns,names',
      Near: `${LIST}B9`,
      Loop: 'Loop&amp;Loop',
    };
    const texts = ['NAMES', 'Towns', 'Both', 'Near', 'Loop'];
    expect(texts.filter((text) => dependentIn(fileWith(text, names)).length === 0)).toEqual([
      'Towns',
    ]);
  });

  it('depends on a cell through other formulas, also later ones, however many', () => {
    const chain = Array.from({length: 3000}, (_, i) => [
      formula(i < 2999 ? `A${i + 2}` : `LEN(${LIST}A2)`),
    ]);
    const notes = [];
    edited(book(rows(...chain, [formula('C1'), formula('A1')])), CHANGE, {
      onNote: (note) => notes.push(note),
    });
    expect(notes).toEqual([
      {code: 'old-results', places: ['F!A1', 'F!B3001', 'F!A2', 'F!A3', 'F!A4'], count: 3001},
    ]);
  });

  it('is moved to each cell that shares it, and fills each cell of its array', () => {
    const cell = (f) => `<c t="str">${f}<v>old</v></c>`;
    const first = cell(`<f t="shared" ref="A1:A3" si="0">${LIST}A1&amp;${LIST}A$1</f>`);
    const other = cell('<f t="shared" si="0"/>');
    const array = cell(`<f t="array" ref="B1:B2">SORT(${LIST}A2:A3)</f>`);
    expect(dependentIn(book(rows([first, array], [other, cell('')], [other])))).toEqual([
      'B1',
      'A2',
      'B2',
    ]);
  });
});

describe('A cell of an xlsx workbook keeps its spaces', () => {
  it('for a defined name, but not for a print area, a filter or a name that is broken', () => {
    const area = `${LIST}$A$1:$B$3`;
    expect(keepsSpaces(book('', {Members: area}))).toBe(true);
    expect(
      keepsSpaces(book('', {'_xlnm.Print_Area': area, '_xlnm._FilterDatabase': area, Old: 'Gone'})),
    ).toBe(false);
  });

  it('for a rule that reads it from any cell of its area', () => {
    const rule = (range, text) =>
      keepsSpaces(
        book(
          '',
          {},
          `<conditionalFormatting sqref="${range}"><cfRule><formula>${escaped(text)}</formula></cfRule></conditionalFormatting>`,
        ),
      );
    expect([rule('B1:B3', 'A1="x"'), rule('A1:B3', '$B1="x"'), rule('B1', 'A1="x"')]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe('A formula in an ods workbook', () => {
  const range = (name, area) =>
    `<table:named-range table:name="${name}" table:cell-range-address="${OPEN_LIST}${area}"/>`;
  const fileWith = (text, after) =>
    ods({"Jo's list": odsRows(...PEOPLE), F: odsRows([odsFormula(text)])}, after);

  it('depends only on the cells that it may read', () => {
    const named = `<table:named-expressions>${range('Names', '$A$2:.$A$3')}${range('Towns', '$B$2:.$B$3')}</table:named-expressions>`;
    const reading = [
      `[${OPEN_LIST}A2]`,
      `[${OPEN_LIST}A1:.B3]`,
      'Names',
      `SUM([.C1]~[${OPEN_LIST}A:.A];1)`,
      "'name'",
    ];
    const others = [
      'Towns',
      `[${OPEN_LIST}A3:.B3]`,
      '[.A2]',
      "['file:///a.ods'#$S.A2]",
      `[${OPEN_LIST}#REF!]`,
    ];
    expect(
      [...reading, ...others].filter((text) => dependentIn(fileWith(text, named)).length > 0),
    ).toEqual(reading);
  });

  it('keeps the spaces in a database range only if it names that range', () => {
    const database = `<table:database-ranges><table:database-range table:name="Club" table:target-range-address="${OPEN_LIST}A1:${OPEN_LIST}B3"/></table:database-ranges>`;
    expect(['COUNTA(Club)', '1'].map((text) => keepsSpaces(fileWith(text, database)))).toEqual([
      true,
      false,
    ]);
  });
});
