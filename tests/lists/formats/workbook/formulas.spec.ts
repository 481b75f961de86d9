import {read} from '../../helpers.js';
import {cellsOf, edited, formula, ods, odsCell, odsRows, rows, xlsx} from './helpers.js';
import {touched, unzip} from './zip.js';

const PEOPLE = [
  ['name', 'town'],
  ['ann', 'leeds'],
  ['bob', 'york'],
];
const CHANGE = {"Jo's list!A2": 'Ann'};
const [LIST, OPEN_LIST] = ["'Jo''s list'!", "$'Jo''s list'."];

/** The cells of the sheet F that have lost their results. */
const staleIn = (bytes) =>
  Object.entries(cellsOf(read(edited(bytes, CHANGE), {sheet: 'F'})))
    .filter(([, text]) => text !== 'old')
    .map(([address]) => address.slice(2));

function book(data, workbook = '') {
  const table = {name: 'People', ref: 'A1:B3', columns: PEOPLE[0]};
  return xlsx({"Jo's list": {data: rows(...PEOPLE), table}, F: data, Z: ''}, {workbook});
}

describe('A formula in an xlsx workbook', () => {
  const names = {
    Names: `${LIST}$A$2:$A$3`,
    Towns: `${LIST}$B:$B`,
    Both: 'Towns,names',
    Near: `${LIST}B9`,
    Loop: 'Loop',
  };
  const defined = Object.entries(names).map(
    ([name, text]) => `<definedName name="${name}">${text}</definedName>`,
  );
  const isStale = (text) =>
    staleIn(book(rows([], [formula(text)]), `<definedNames>${defined.join('')}</definedNames>`))
      .length > 0;

  const dependent = [
    ...['A2', '$A$2', 'B3:A1', 'A:A', '2:2', 'B1:INDEX(Towns,2)'].map(
      (area) => `LEN(${LIST}${area})`,
    ),
    ...[
      "'JO''S LIST:Z'!A2",
      'NAMES',
      'Both',
      'Near',
      'Loop',
      'Unknown',
      'INDIRECT("x")',
      'OFFSET(C1,1,1)',
    ],
    ...['People[]', 'People[name]', 'People[[#This Row],[name]:[town]]'],
  ];
  const independent = [
    ...['A3', 'B2', 'B:C', '3:9', 'A3:B99'].map((area) => `LOG10(${LIST}${area})`),
    ...[
      'Z!A2',
      '[1]Z!A2',
      'A2',
      'Towns',
      'People[town]',
      `IF(TRUE,"${LIST}A2",1.5E+3)`,
      'IFERROR(#N/A,#REF!)',
    ],
  ];
  it('loses its result if it may depend on a changed cell', () => {
    expect(dependent.filter((text) => !isStale(text))).toEqual([]);
  });

  it('keeps its result otherwise', () => {
    expect(independent.filter(isStale)).toEqual([]);
  });

  it('depends on it through other formulas, also later ones, however many', () => {
    for (const length of [3, 30]) {
      const chain = Array.from({length}, (_, i) => [
        formula(i < length - 1 ? `A${i + 2}` : `${LIST}A2`),
      ]);
      expect(staleIn(book(rows(...chain))).length).toBe(length);
    }
  });

  it('depends on a long column of changes', () => {
    const names = Array.from({length: 99}, () => ['ann']);
    const texts = Object.fromEntries(names.map((_, i) => [`S!A${i + 1}`, 'Ann']));
    const out = edited(xlsx({S: rows(...names), F: rows([formula('COUNTA(S!A:A)')])}), texts);
    expect(cellsOf(read(out, {sheet: 'F'}))).toEqual({'F!A1': '=COUNTA(S!A:A)'});
  });

  it('is moved to each cell that shares it, and fills each cell of its array', () => {
    const cell = (f) => `<c t="str">${f}<v>old</v></c>`;
    const first = cell(`<f t="shared" ref="A1:A3" si="0">${LIST}A1&amp;${LIST}A$1</f>`);
    const other = cell('<f t="shared" si="0"/>');
    const array = cell(`<f t="array" ref="B1:B2">SORT(${LIST}A2:A3)</f>`);
    const out = edited(book(rows([first, array], [other, cell('')], [other])), CHANGE);
    const results = Object.entries(cellsOf(read(out, {sheet: 'F'}))).filter(
      ([, text]) => text === 'old',
    );
    expect(results.map(([address]) => address)).toEqual(['F!A1', 'F!A3']);
  });

  it('makes the workbook ask to be calculated, in the place that the schema gives', () => {
    const ending = (workbook) =>
      unzip(edited(book(rows([formula(`${LIST}A2`)]), workbook), CHANGE))[
        'xl/workbook.xml'
      ].text.split('</sheets>')[1];
    expect(ending('<definedNames/><extLst/>')).toBe(
      '<definedNames/><calcPr fullCalcOnLoad="1"/><extLst/></workbook>',
    );
    expect(ending('<calcPr fullCalcOnLoad="0" calcId="1"/>')).toBe(
      '<calcPr calcId="1" fullCalcOnLoad="1"/></workbook>',
    );
  });

  it('costs no other member its bytes if it is independent', () => {
    const file = book(rows([formula(`${LIST}B2`)]));
    expect(touched(file, edited(file, CHANGE))).toEqual(['xl/worksheets/sheet1.xml']);
  });
});

describe('A formula in an ods workbook', () => {
  it('loses its result only if it may depend on a changed cell', () => {
    const named = `<table:named-expressions><table:named-range table:name="Names" table:cell-range-address="${OPEN_LIST}$A$2:.$A$3"/><table:named-range table:name="Towns" table:cell-range-address="${OPEN_LIST}$B$2:.$B$3"/></table:named-expressions>`;
    const formulas = [
      `[${OPEN_LIST}A2]`,
      `[${OPEN_LIST}A1:.B3]`,
      'Names',
      '[.A1]',
      'Towns',
      `[${OPEN_LIST}A3:.B3]`,
      '[.A9]',
    ];
    const cells = formulas.map((text) => odsCell('old', ` table:formula="of:=${text}"`));
    const file = ods({"Jo's list": odsRows(...PEOPLE), F: odsRows(cells)}, named);
    expect(staleIn(file)).toEqual(['A1', 'B1', 'C1', 'D1']);
  });
});
